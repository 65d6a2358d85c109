// The stage as a file that needs nothing from the page.

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 24;
/** A PNG's longer side in pixels: enough for a slide, and no more than a phone's canvas takes. */
const PNG_SIDE = { least: 2400, most: 4096 };

/** The styles that pass from parent to child, and so are written only where they change. */
const INHERITED = [
  ...["fill", "fill-opacity", "paint-order", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray"],
  ...["stroke-dashoffset", "stroke-linecap", "stroke-linejoin"],
  ...["font-family", "font-size", "font-style", "font-weight", "text-anchor"],
];
/** The other styles, with their initial values. */
const OWN = { opacity: "1", "dominant-baseline": "auto", "vector-effect": "none" };
const PAGE_ONLY = /^(class|style|id|role|tabindex|aria-.*|data-.*)$/;

/**
 * A drawing as a standalone SVG document.
 * @param {SVGGElement} world its own transform is left out
 * @param {string} title
 */
export function pictureOf(world, title) {
  const box = world.getBBox();
  const [x, y] = [box.x - MARGIN, box.y - MARGIN].map(Math.floor);
  const [width, height] = [box.width, box.height].map((side) => Math.ceil(side) + 2 * MARGIN);
  const svg = d3.select(document.createElementNS(SVG, "svg"));
  svg.attr("viewBox", `${x} ${y} ${width} ${height}`).attr("width", width).attr("height", height);
  svg.append("title").text(title);
  const ground = svg.append("rect").attr("x", x).attr("y", y).attr("width", width).attr("height", height);
  ground.attr("fill", getComputedStyle(world).getPropertyValue("--ground"));
  const root = /** @type {Element} */ (svg.node());
  root.append(...[...world.children].flatMap((child) => styledCopy(child, undefined)));
  // A name may hold characters that XML has no way to write.
  const text = new XMLSerializer().serializeToString(root).replace(/[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");
  return { svg: new Blob([text], { type: "image/svg+xml" }), width, height };
}

/**
 * A node with its styles as attributes, which every SVG reader knows. What is hidden is left out.
 * @param {Node} node
 * @param {CSSStyleDeclaration | undefined} outer its parent's style
 * @returns {Node[]}
 */
function styledCopy(node, outer) {
  if (!(node instanceof Element)) return [node.cloneNode()];
  const style = getComputedStyle(node);
  if (style.display === "none" || style.visibility === "hidden" || style.opacity === "0") return [];
  const copy = document.createElementNS(SVG, node.localName);
  for (const { name, value } of node.attributes) if (!PAGE_ONLY.test(name)) copy.setAttribute(name, value);
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value !== outer?.getPropertyValue(name) || copy.hasAttribute(name)) {
      copy.setAttribute(name, value === "rgba(0, 0, 0, 0)" ? "none" : value);
    }
  }
  for (const [name, initial] of Object.entries(OWN)) {
    if (style.getPropertyValue(name) !== initial) copy.setAttribute(name, style.getPropertyValue(name));
  }
  copy.append(...[...node.childNodes].flatMap((child) => styledCopy(child, style)));
  return [copy];
}

/**
 * @param {ReturnType<typeof pictureOf>} picture
 * @returns {Promise<Blob>}
 */
export async function toPng({ svg, width, height }) {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const side = Math.max(width, height);
  const scale = Math.min(Math.max(2 * side, PNG_SIDE.least), PNG_SIDE.most) / side;
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
