/** @import { Controls } from "../types.js" */
/** @import { Store } from "../store/store.js" */
import { onClick } from "../dom.js";

/**
 * Undo and redo, by button and by key. A text field keeps its own.
 * @param {Store} store
 * @param {Controls} controls
 */
export function showUndo(store, controls) {
  const undo = onClick("undo", () => controls.undo());
  const redo = onClick("redo", () => controls.redo());
  // Not `disabled`, which would drop a keyboard user's focus at the end of the history.
  store.watch(["canUndo", "canRedo"], ({ canUndo, canRedo }) => {
    undo.ariaDisabled = String(!canUndo);
    redo.ariaDisabled = String(!canRedo);
  });
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    if (event.target instanceof Element && event.target.matches("textarea, input:not([type=checkbox])")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) controls.redo();
    else controls.undo();
  });
}
