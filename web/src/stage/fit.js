/** @import { State } from "../types.js" */
/** @import { Point, Size } from "./geometry.js" */
import { clamp, overlap } from "./geometry.js";
import { idOf, ownerOf } from "./layout.js";

/** How much more one direction may be stretched than the other. */
const MOST_STRETCH = 1.8;
/** What is tried, in turn, while nodes crowd each other. */
const SHRINKS = [1, 0.9, 0.8, 0.7, 0.6];

/** @param {Size} size */
const isTall = ({ width, height }) => height > width * 0.8;

/**
 * Chooses the stage's size in drawing units, and fits the network to it. Shapes grow with the screen, and shrink only
 * as far as they stay readable, or as the network demands.
 * @param {Size} pixels
 * @param {State} state
 * @param {(Point & Size)[]} nodes each with its position in the scenario, and the room that it needs on the stage
 */
export function frame({ width, height }, state, nodes) {
  const comfortable = clamp(Math.sqrt((width * height) / (940 * 500)), 0.8, 2.4);
  const largest = Math.min(comfortable, Math.sqrt((width * height) / (nodes.length * 24000)));
  const hasLoops = Object.values(state.links).some(
    ({ shared, ends }) => !shared && new Set(ends.map((end) => idOf(ownerOf(state, end)))).size === 1,
  );
  const tries = SHRINKS.map((shrink) => {
    const size = { width: width / (largest * shrink), height: height / (largest * shrink) };
    const snug = { x: clamp(size.width * 0.17, 80, 90), y: isTall(size) ? 34 : clamp(size.height * 0.15, 36, 80) };
    const wide = { x: Math.min(200, size.width / 4), y: Math.min(140, size.height / 4) };
    return { size, ...fit(nodes, size, hasLoops ? wide : snug) };
  });
  const roomy = tries.find(({ toStage }) => {
    const boxes = nodes.map((node) => ({ ...node, ...toStage(node) }));
    return boxes.every((box, i) => boxes.slice(0, i).every((other) => !overlap(box, other)));
  });
  return roomy ?? tries[tries.length - 1];
}

/**
 * Fits positions to the stage. A wide network is turned on its side for a tall stage, rather than shrunk.
 * @param {Point[]} points
 * @param {Size} stage
 * @param {Point} margin
 */
export function fit(points, stage, margin) {
  const span = (/** @type {"x" | "y"} */ axis) => {
    const values = points.length > 0 ? points.map((point) => point[axis]) : [0];
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, length: Math.max(high - low, 1) };
  };
  const turned = isTall(stage) && span("x").length > span("y").length * 1.3;
  const turn = (/** @type {Point} */ { x, y }) => (turned ? { x: y, y: x } : { x, y });
  const [across, down] = turned ? [span("y"), span("x")] : [span("x"), span("y")];
  const fullX = Math.max(stage.width - 2 * margin.x, 1) / across.length;
  const fullY = Math.max(stage.height - 2 * margin.y, 1) / down.length;
  const scaleX = Math.min(fullX, fullY * MOST_STRETCH);
  const scaleY = Math.min(fullY, fullX * MOST_STRETCH);
  return {
    /** @type {(point: Point) => Point} */
    toStage(point) {
      const { x, y } = turn(point);
      return { x: stage.width / 2 + (x - across.middle) * scaleX, y: stage.height / 2 + (y - down.middle) * scaleY };
    },
    /** @type {(point: Point) => Point} */
    fromStage({ x, y }) {
      return turn({
        x: Math.round(across.middle + (clamp(x, 24, stage.width - 24) - stage.width / 2) / scaleX),
        y: Math.round(down.middle + (clamp(y, 24, stage.height - 24) - stage.height / 2) / scaleY),
      });
    },
  };
}
