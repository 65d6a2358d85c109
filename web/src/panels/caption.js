/** @import { Store } from "../store/store.js" */
import { byId, setText } from "../dom.js";
import { captioned } from "../store/outline.js";
import { keepUnits } from "../words.js";

/**
 * Says what just happened, and why.
 * @param {Store} store
 */
export function showCaption(store) {
  const [box, lead, why] = ["caption", "lead", "why"].map((id) => byId(id, HTMLElement));
  store.watch(["beats", "time"], ({ beats, time }) => {
    const caption = captioned(beats, time)?.caption;
    box.dataset.tone = caption?.tone ?? "plain";
    setText(lead, keepUnits(caption?.lead ?? ""));
    setText(why, keepUnits(caption?.why ?? ""));
  });
}
