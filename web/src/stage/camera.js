/** @import { Box, Point, Size } from "./geometry.js" */
/** @import { Group } from "./svg.js" */

const STEP = 1.5;
const PAN = 80;
/** In pixels to a drawing unit. */
const CLOSEST = 3;
const FURTHEST = 0.15;

/** Which part of the drawing is on the screen. It is moved by mouse, two fingers, buttons or keys. */
export class Camera {
  #svg;
  #zoom;
  #transform = d3.zoomIdentity;
  #home = d3.zoomIdentity;
  /** @type {Size} */
  #pixels = { width: 1, height: 1 };

  /**
   * @param {SVGSVGElement} element
   * @param {Group} world
   * @param {() => void} moved is called for the viewer's moves, and not for `frame`
   */
  constructor(element, world, moved) {
    this.#svg = d3.select(element);
    this.#zoom = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom())
      .filter(isForCamera)
      .touchable(true)
      .clickDistance(5)
      .extent(() => [
        [0, 0],
        [this.#pixels.width, this.#pixels.height],
      ])
      .on("zoom", ({ transform }) => {
        this.#transform = transform;
        world.attr("transform", transform);
        if (transform !== this.#home) moved();
      });
    this.#svg.call(this.#zoom).on("dblclick.zoom", null);
  }

  /** Pixels to a drawing unit. */
  get scale() {
    return this.#transform.k;
  }

  get isHome() {
    return this.#transform === this.#home;
  }

  /**
   * What is in sight, in drawing units.
   * @returns {Box}
   */
  get view() {
    const { width, height } = this.#pixels;
    const [x, y] = this.#transform.invert([width / 2, height / 2]);
    return { x, y, width: width / this.scale, height: height / this.scale };
  }

  /** @param {Size} pixels */
  resize(pixels) {
    this.#pixels = pixels;
    this.#svg.attr("viewBox", `0 0 ${pixels.width} ${pixels.height}`);
  }

  /**
   * @param {Box} box is shown whole, and as large as it can be
   * @param {Size} pixels in this much of the stage, from its top left
   */
  frame(box, { width, height } = this.#pixels) {
    const k = Math.min(width / box.width, height / box.height);
    this.#home = d3.zoomIdentity.translate(width / 2 - box.x * k, height / 2 - box.y * k).scale(k);
    this.#svg.call(this.#zoom.scaleExtent([Math.min(k / 3, FURTHEST), Math.max(CLOSEST, k * 2)]).transform, this.#home);
  }

  /** @param {number} steps in, or out if negative */
  zoom(steps) {
    this.#svg.call(this.#zoom.scaleBy, STEP ** steps);
  }

  /** @param {number[]} direction in which to look */
  pan([right, down]) {
    this.#svg.call(this.#zoom.translateBy, (-right * PAN) / this.scale, (-down * PAN) / this.scale);
  }

  /** @param {Point} point */
  centreOn({ x, y }) {
    this.#svg.call(this.#zoom.translateTo, x, y);
  }
}

/**
 * One finger is always the page's, and so is the wheel wherever the page can scroll.
 * @param {MouseEvent | TouchEvent} event
 */
function isForCamera(event) {
  if ("touches" in event) return event.touches.length > 1;
  if (event.type !== "wheel") return event.button === 0 && !event.ctrlKey;
  const page = document.documentElement;
  return event.ctrlKey || event.metaKey || (page.scrollHeight <= page.clientHeight + 1 && window.parent === window);
}
