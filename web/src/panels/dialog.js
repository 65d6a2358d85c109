import { byId } from "../dom.js";

/**
 * A modal dialog that closes on its ✕ or a click outside it, and keeps its keys from the run behind it.
 * @param {string} id
 */
export function dialogCalled(id) {
  const dialog = byId(id, HTMLDialogElement);
  dialog.addEventListener("keydown", (event) => event.stopPropagation());
  dialog.addEventListener("mousedown", (event) => event.target === dialog && dialog.close());
  dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
  return dialog;
}
