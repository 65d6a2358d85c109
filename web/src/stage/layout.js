/** @import { Item, Scenario, State } from "../types.js" */
/** @import { Point, Size } from "./geometry.js" */
import { lookUp } from "../store/reducer.js";
import { clamp } from "./geometry.js";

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
 * out around those that it does. D3's forces are seeded, so the result is always the same.
 * @param {Scenario} scenario
 * @param {State} state
 * @returns {Map<string, Point>}
 */
export function positionsOf(scenario, state) {
  const nodes = KINDS.flatMap((kind) =>
    (scenario[kind] ?? [])
      .filter(({ name }) => kind !== "links" || lookUp(state.links, name)?.shared)
      .map(({ name, x, y }) => ({ id: idOf({ kind, name }), x, y, fx: x, fy: y })),
  );
  if (nodes.some((node) => node.x === undefined)) {
    const edges = Object.entries(state.links).flatMap(([name, link]) => {
      const ends = link.ends.map((end) => idOf(ownerOf(state, end)));
      if (link.shared) return ends.map((target) => ({ source: idOf({ kind: "links", name }), target, length: 110 }));
      const length = ends.some((id) => id.startsWith("hosts")) ? 130 : 240;
      return ends.length === 2 && ends[0] !== ends[1] ? [{ source: ends[0], target: ends[1], length }] : [];
    });
    const springs = d3
      .forceLink(edges)
      .id((_, i) => nodes[i].id)
      .distance((edge) => edge.length)
      .strength(0.8);
    d3.forceSimulation(nodes)
      .force("links", springs)
      .force("apart", d3.forceManyBody().strength(-1500))
      .force("x", d3.forceX().strength(0.03))
      .force("y", d3.forceY().strength(0.06))
      .stop()
      .tick(300);
  }
  return new Map(nodes.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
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
  const turned = stage.height > stage.width * 0.95 && span("x").length > span("y").length * 1.3;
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
