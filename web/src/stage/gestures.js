/** @import { Item } from "../types.js" */
/** @import { Point } from "./geometry.js" */

const NUDGE = 16;
const ARROWS = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, -1]],
  ["ArrowDown", [0, 1]],
]);

/**
 * @template {Item} T
 * @param {d3.Selection<SVGGElement, T, SVGGElement, unknown>} items
 * @param {(item: Item) => void} pick
 */
export function makePickable(items, pick) {
  items
    .filter(":not([tabindex])")
    .attr("tabindex", 0)
    .attr("role", "button")
    .on("click", (_, { kind, name }) => pick({ kind, name }))
    .on("keydown.pick", (event, { kind, name }) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      pick({ kind, name });
    });
}

/**
 * Lets items be dragged, or moved with Shift and the arrow keys.
 * @template {Item} T
 * @param {d3.Selection<SVGGElement, T, SVGGElement, unknown>} items
 * @param {(item: Item) => Point} locate
 * @param {(item: Item, point: Point) => void} move
 */
export function makeMovable(items, locate, move) {
  const drag = /** @type {d3.DragBehavior<SVGGElement, T, Point>} */ (d3.drag())
    .clickDistance(5)
    .subject((_, item) => locate(item))
    .on("drag", ({ x, y }, item) => move(item, { x, y }));
  items
    .filter(":not([data-movable])")
    .attr("data-movable", "")
    .call(drag)
    .on("keydown.move", (event, item) => {
      const arrow = event.shiftKey && ARROWS.get(event.key);
      if (!arrow) return;
      event.preventDefault();
      const { x, y } = locate(item);
      move(item, { x: x + arrow[0] * NUDGE, y: y + arrow[1] * NUDGE });
    });
}
