const context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();

/**
 * The width of text in the page's font, which differs from one system to the next.
 * Every digit counts as a 0, so that a box does not twitch as a number runs.
 * @param {string} text
 * @param {number} size
 */
export function textWidth(text, size, weight = 600) {
  const sample = text.replace(/\d/g, "0");
  const key = `${weight} ${size} ${sample}`;
  let width = widths.get(key);
  if (width === undefined) {
    context.font = `${weight} ${size}px ${getComputedStyle(document.body).fontFamily}`;
    width = context.measureText(sample).width;
    widths.set(key, width);
  }
  return width;
}
