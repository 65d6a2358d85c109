const IN_A_ROW = 8;
/** Past this many rows, one that repeats the last is left out. */
const MOST_ROWS = 9;

/**
 * Bytes as Wireshark lays them out: the offset, the hex, and the characters.
 * @param {string} hex
 */
export function hexDump(hex) {
  const rows = hex.match(new RegExp(`.{1,${2 * IN_A_ROW}}`, "g")) ?? [];
  const repeats = (/** @type {number} */ i) =>
    rows.length > MOST_ROWS && i < rows.length - 1 && rows[i] === rows[i - 1];
  return rows
    .flatMap((row, i) => {
      if (repeats(i)) return repeats(i - 1) ? [] : ["…"];
      const bytes = row.match(/../g) ?? [];
      const characters = bytes.map((byte) => String.fromCharCode(parseInt(byte, 16)).replace(/[^!-~]/, "·"));
      const offset = (i * IN_A_ROW).toString(16).padStart(4, "0");
      return [`${offset}  ${bytes.join(" ").padEnd(3 * IN_A_ROW)} ${characters.join("")}`];
    })
    .join("\n");
}
