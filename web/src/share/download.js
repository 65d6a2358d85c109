import { shorten } from "../words.js";

/** @param {string} title */
export const fileName = (title) =>
  shorten(title, 50)
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join("-") ?? "network";

/**
 * @param {Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the address only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
