/** @import { Notation } from "../notation.js" */
/** @import { Reason } from "../types.js" */
/** @import { Block } from "./sheet.js" */

/**
 * A block with its messages as the user has chosen to see them.
 * @param {Block} block
 * @param {Notation} notation
 * @returns {Block}
 */
export function restated(block, notation) {
  const { restate } = notation;
  if (block.kind === "text" || block.kind === "bytes") return block;
  if (block.kind === "offers")
    return { ...block, text: restate(block.text), reason: reordered(block.reason, notation) };
  const rows = block.rows.map((row) =>
    row.map((cell) => ({ ...cell, text: restate(cell.text), detail: cell.detail && restate(cell.detail) })),
  );
  return { ...block, rows };
}

/** @type {(reason: Reason, notation: Notation) => Reason} */
function reordered(reason, { id, order }) {
  const { columns, rows } = reason;
  if (!columns.includes("distance")) return reason;
  /** @type {(cell: Reason["rows"][0]["cells"][0], i: number) => typeof cell} A short ID stands for the long one. */
  const named = (cell, i) =>
    ["root", "sender"].includes(columns[i]) && id(cell.text) !== cell.text
      ? { ...cell, text: id(cell.text), detail: cell.text }
      : cell;
  return {
    ...reason,
    columns: order(columns),
    rows: rows.map((row) => ({ ...row, cells: order(row.cells.map(named)) })),
  };
}
