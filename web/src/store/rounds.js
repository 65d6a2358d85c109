/** @import { Beat, Belief } from "../types.js" */
import { countReached } from "./outline.js";

/**
 * @typedef {object} RoundRow
 * @property {number} time
 * @property {number} number
 * @property {string} [cause]
 * @property {Map<string, Belief>} beliefs every bridge's, after the round
 * @property {Set<string>} changed
 */

/**
 * The last rounds that have ended by a time, oldest first.
 * @param {Beat[]} beats
 * @param {number} time
 * @param {number} most
 * @returns {RoundRow[]}
 */
export function roundsUntil(beats, time, most) {
  const rounds = beats
    .slice(0, countReached(beats, time))
    .flatMap((beat) => (beat.round ? [{ ...beat.round, time: beat.time }] : []));
  /** @type {Map<string, Belief>} */
  const held = new Map();
  return rounds.flatMap(({ beliefs, ...round }, i) => {
    for (const [name, belief] of Object.entries(beliefs)) held.set(name, belief);
    if (i < rounds.length - most) return [];
    return [{ ...round, beliefs: new Map(held), changed: new Set(Object.keys(beliefs)) }];
  });
}

/**
 * The end of the next round, and whether one step leads there.
 * @param {Beat[]} beats
 * @param {number} time
 */
export function nextRound(beats, time) {
  const next = beats.find((beat) => beat.time > time && beat.round);
  return next && { time: next.time, isOneStep: next === beats[countReached(beats, time)] };
}
