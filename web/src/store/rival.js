/** @import { Beat, Delta, Shown } from "../types.js" */

/**
 * Views redraw what has a new identity, so each answer is made once.
 * @template {object} T
 * @param {(value: T) => T} make
 * @returns {(value: T) => T}
 */
function remembered(make) {
  /** @type {WeakMap<T, T>} */
  const made = new WeakMap();
  return (value) => made.get(value) ?? /** @type {T} */ (made.set(value, make(value)).get(value));
}

/** @type {(delta: Delta) => Delta} */
export const rivalSpan = remembered((delta) => ({ ...delta, ...delta.rival }));

/** @type {(beats: Beat[]) => Beat[]} */
const rivalBeats = remembered((beats) => beats.map((beat) => beat.rival ?? beat));

/**
 * What the second side of a comparison shows, in the form that any view reads.
 * @param {Shown} shown
 * @returns {Shown}
 */
export function rivalOf(shown) {
  const { rival, beats, span } = shown;
  return rival ? { ...shown, ...rival, beats: rivalBeats(beats), span: span && rivalSpan(span) } : shown;
}
