/** @import { Store } from "../store/store.js" */
import { byId, setText } from "../dom.js";

/**
 * Names the open network, and lists what was guessed or left out when it was read.
 * @param {Store} store
 */
export function showAbout(store) {
  store.watch(["about", "scenario"], ({ about, scenario }) => {
    if (!scenario) return;
    const title = about.title || scenario.title || "My network";
    document.title = `${title} · Loopfree`;
    setText(byId("story-title", HTMLElement), title);
    setText(byId("story-intro", HTMLElement), about.intro ?? "");
    const notes = byId("notes", HTMLElement);
    notes.hidden = !about.notes?.length;
    d3.select(notes)
      .select("ul")
      .selectAll("li")
      .data(about.notes ?? [])
      .join("li")
      .text((note) => note);
  });
}
