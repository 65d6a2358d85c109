/** @import { Store } from "../store/store.js" */
import { byId, onClick, setText } from "../dom.js";

/** The share of the screen's height in which a panel counts as seen. The playback controls cover the rest. */
const SEEN = "0px 0px -35% 0px";

/**
 * On a phone the panel about a selected thing is below the fold. This button says so, and leads there.
 * @param {Store} store
 */
export function showSignpost(store) {
  const tabs = byId("tabs", HTMLElement);
  const button = onClick("to-why", () => tabs.scrollIntoView());
  let below = false;

  function draw() {
    const { selection, tab } = store.shown;
    button.hidden = !below || !selection || (tab !== "inspector" && tab !== "settings");
    setText(button, tab === "settings" ? "Settings ↓" : "Why? ↓");
  }
  store.watch(["selection", "tab"], draw);
  new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, boundingClientRect } of entries)
        below = !isIntersecting && boundingClientRect.top > 0;
      draw();
    },
    { rootMargin: SEEN },
  ).observe(tabs);
}
