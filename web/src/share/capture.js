/** @import { Store } from "../store/store.js" */
import { byId, onClick, setText } from "../dom.js";
import { protocolOf } from "../protocols.js";
import { wholeScenario } from "../store/work.js";
import { count, keepUnits, seconds } from "../words.js";
import { download, fileName } from "./download.js";
import { makeCapture, messageOf } from "./routes.js";

/**
 * The part of the sharing dialog that downloads a capture.
 * @param {Store} store
 * @param {() => string} title
 * @returns {() => void} readies it, as the dialog opens
 */
export function showCapture(store, title) {
  const [link, protocol] = ["capture-link", "capture-protocol"].map((id) => byId(id, HTMLSelectElement));
  const status = byId("share-status", HTMLElement);

  const save = onClick("save-capture", async () => {
    if (save.ariaDisabled === "true") return;
    const choices = Object.entries({ protocol: protocol.value, link: link.value }).filter(([, value]) => value);
    const name = `${[title(), ...choices.map(([, value]) => value)].map(fileName).join("-")}.pcapng`;
    const query = { until: store.shown.time.toFixed(9), ...Object.fromEntries(choices) };
    save.ariaDisabled = "true";
    setText(status, "Capturing…");
    try {
      const { file, frames, stoppedAt } = await makeCapture(wholeScenario(store.shown), query);
      download(file, name);
      const cut = stoppedAt === undefined ? "" : ` It reached its limit, and stops at ${seconds(stoppedAt)}.`;
      setText(status, keepUnits(`Downloading ${name}, with ${count(frames, "frame")}.${cut}`));
    } catch (error) {
      setText(status, `${name} could not be made: ${messageOf(error)}`);
    }
    save.ariaDisabled = null;
  });

  return () => {
    const { state, selection, compare = [] } = store.shown;
    link.replaceChildren(
      new Option("All links", ""),
      ...Object.keys(state.links).map((name) => new Option(name, name)),
    );
    if (selection?.kind === "links") link.value = selection.name;
    protocol.replaceChildren(...compare.map((key) => new Option(protocolOf(key)?.label, key)));
    protocol.hidden = compare.length === 0;
  };
}
