/** @import { Item, Scenario, State } from "../types.js" */
/** @import { Point, Size } from "./geometry.js" */
import { lookUp } from "../store/reducer.js";
import { clamp } from "./geometry.js";
import { spreadOut } from "./stress.js";

/** How much more one direction may be stretched than the other. */
const MOST_STRETCH = 1.8;
const KINDS = /** @type {const} */ (["bridges", "hosts", "links"]);

/** @type {(item: Item) => string} */
export const idOf = ({ kind, name }) => `${kind}/${name}`;

/**
 * The bridge or host at a link's end.
 * @param {State} state
 * @param {string} end
 * @returns {Item}
 */
export function ownerOf(state, end) {
  const port = lookUp(state.ports, end);
  return port ? { kind: "bridges", name: port.bridge } : { kind: "hosts", name: end };
}

/**
 * Where each bridge, host and shared segment is, in the scenario's coordinates. Those that it does not place are laid
 * out around those that it does.
 * @param {Scenario} scenario
 * @param {State} state
 * @returns {Map<string, Point>}
 */
export function positionsOf(scenario, state) {
  const nodes = KINDS.flatMap((kind) =>
    (scenario[kind] ?? [])
      .filter(({ name }) => kind !== "links" || lookUp(state.links, name)?.shared)
      .map(({ name, x, y }) => ({ id: idOf({ kind, name }), x, y })),
  );
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const indexOf = (/** @type {Item} */ item) => index.get(idOf(item)) ?? 0;
  const edges = Object.entries(state.links).flatMap(([name, link]) => {
    const ends = link.ends.map((end) => ownerOf(state, end));
    if (link.shared) return ends.map((end) => ({ a: indexOf({ kind: "links", name }), b: indexOf(end), length: 160 }));
    const length = ends.some(({ kind }) => kind === "hosts") ? 200 : 300;
    return ends.length === 2 ? [{ a: indexOf(ends[0]), b: indexOf(ends[1]), length }] : [];
  });
  const points = nodes.some(({ x }) => x === undefined) ? spreadOut(nodes, edges) : nodes;
  return new Map(points.map(({ x = 0, y = 0 }, i) => [nodes[i].id, { x, y }]));
}

/**
 * The scenario with every position written into it, so that moving one node never moves the others.
 * @param {Scenario} scenario
 * @param {Map<string, Point>} positions
 * @returns {Scenario}
 */
export function withPositions(scenario, positions) {
  const lists = KINDS.map((kind) => [
    kind,
    (scenario[kind] ?? []).map((node) => ({ ...node, ...positions.get(idOf({ kind, name: node.name })) })),
  ]);
  return { ...scenario, ...Object.fromEntries(lists) };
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

/**
 * The stage's size in drawing units, and the margin that the nodes' centres keep from its edges. Shapes grow with the
 * screen, and shrink only as far as they stay readable, or as a large network demands.
 * @param {Size} pixels
 * @param {State} state
 */
export function frameFor({ width, height }, state) {
  const [bridges, hosts] = [state.bridges, state.hosts].map((nodes) => Object.keys(nodes).length);
  // Past a few bridges, a layout is seldom even, and each needs more room.
  const needed = bridges * 45000 + Math.max(0, bridges - 4) * 70000 + hosts * 8000;
  const comfortable = clamp(Math.sqrt((width * height) / (940 * 500)), 0.8, 2.4);
  const zoom = Math.min(comfortable, Math.sqrt((width * height) / needed));
  const size = { width: width / zoom, height: height / zoom };
  const sticksOut = Object.values(state.links).some(
    ({ shared, ends }) => !shared && new Set(ends.map((end) => idOf(ownerOf(state, end)))).size === 1,
  );
  const snug = { x: clamp(size.width * 0.17, 80, 90), y: isTall(size) ? 34 : clamp(size.height * 0.15, 36, 80) };
  return { size, margin: sticksOut ? { x: Math.min(170, size.width / 4), y: Math.min(130, size.height / 4) } : snug };
}

/** @param {Size} size */
const isTall = ({ width, height }) => height > width * 0.95;
