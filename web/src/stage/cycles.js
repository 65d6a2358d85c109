/** @import { Band, Shown, Tag } from "../types.js" */
import { captioned } from "../store/outline.js";
import { lookUp } from "../store/reducer.js";

/**
 * The blocked port whose cycle is lit: that of the selection, or of the caption, or the only one. Several at once would
 * run into each other, and so would a view's own marks.
 * @param {Shown} shown
 */
export function litPort({ state, selection, beats, time, marks }) {
  const ports = Object.keys(state.cycles);
  if (ports.length === 0 || marks) return undefined;
  const ownerOf = (/** @type {string} */ port) => lookUp(state.ports, port)?.bridge;
  return (
    ports.find((port) => selection?.name === (selection?.kind === "bridges" ? ownerOf(port) : port)) ??
    captioned(beats, time)?.focus?.find((port) => ports.includes(port)) ??
    (ports.length === 1 ? ports[0] : undefined)
  );
}

/**
 * Shades the cycle that a bridge has found, and names it at the port that blocks.
 * @param {Shown} shown
 * @returns {{ bands: Band[], tags: Tag[] }}
 */
export function cycleMarks(shown) {
  const port = litPort(shown);
  if (port === undefined) return { bands: [], tags: [] };
  const { name, hops } = shown.state.cycles[port];
  const links = Object.entries(shown.state.links);
  const linkAt = (/** @type {string} */ end) => links.find(([, { ends }]) => ends.includes(end))?.[0] ?? "";
  return {
    bands: hops.map((ends) => ({ link: linkAt(ends[0]), ends, look: "cycle", width: 22 })),
    tags: [
      { about: "port", name: port, lines: hops.length > 1 ? [name, `${hops.length} hops`] : [name], look: "cycle" },
    ],
  };
}
