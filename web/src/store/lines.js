/** @import { Beat, Line } from "../types.js" */
import { literal } from "../words.js";

/**
 * The test for a line. The name of a bridge or host matches only whole, so that S1 does not find S10. Other text is
 * found anywhere, in any letter case.
 * @param {{ kind: string, text: string }} filter an empty field lets all through
 * @param {string[]} names
 * @returns {(line: Line) => boolean}
 */
export function matcher({ kind, text }, names) {
  const wanted = text.trim().toLowerCase();
  const name = names.find((each) => each === text.trim()) ?? names.find((each) => each.toLowerCase() === wanted);
  const escaped = literal(name ?? "");
  const whole = new RegExp(`(?<![\\p{L}\\p{N}])${escaped}(?![\\p{L}\\p{N}])`, "u");
  /** @type {(line: Line) => boolean} */
  const mentions = (line) =>
    name === undefined
      ? line.text.toLowerCase().includes(wanted) || line.port?.toLowerCase() === wanted
      : line.node === name || whole.test(line.text);
  return (line) => (kind === "" || line.kind === kind) && mentions(line);
}

/**
 * The newest lines that match: the last moment first, and each moment's lines in their order.
 * @param {Beat[]} beats
 * @param {number} reached how many of the beats count
 * @param {(line: Line) => boolean} matches
 * @param {number} most
 */
export function newestLines(beats, reached, matches, most) {
  const rows = [];
  for (let b = reached - 1; b >= 0 && rows.length <= most; b--) {
    const { time, lines = [] } = beats[b];
    const matching = [...lines.entries()].filter(([, line]) => matches(line));
    rows.push(...matching.map(([i, line], place) => ({ ...line, time, key: `${b} ${i}`, first: place === 0 })));
  }
  return { rows: rows.slice(0, most), more: rows.length > most };
}
