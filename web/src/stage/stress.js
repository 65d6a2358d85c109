/** @import { Point } from "./geometry.js" */

import { around } from "./geometry.js";

/** @typedef {{ a: number, b: number, length: number }} Edge a and b are indexes of nodes. */

const ROUNDS = 40;
/** How near to another a free node may end up. */
const ELBOW_ROOM = 190;
const SEED = 0.5;
/** The distance between parts that no link joins, as a share of the longest path. */
const APART = 0.7;

/**
 * Places nodes so that their distances on the page match those along the links, by stochastic gradient descent on the
 * stress. Unlike springs and charges, that does not leave a ring or a grid folded over itself. It is seeded, so the
 * result is always the same.
 * @param {Partial<Point>[]} given a node that has a position keeps it
 * @param {Edge[]} edges
 * @returns {Point[]}
 */
export function spreadOut(given, edges) {
  if (given.every(({ x }) => x === undefined)) return pack(given.length, edges);
  // Positions come in any units, and lengths in ours.
  const unit = unitOf(given, edges);
  const scaled = given.map(({ x, y }) => (x === undefined || y === undefined ? {} : { x: x / unit, y: y / unit }));
  return descend(scaled, edges).map(({ x, y }, i) => ({
    x: given[i].x ?? tidy(x * unit),
    y: given[i].y ?? tidy(y * unit),
  }));
}

/**
 * Lays out each connected part by itself, and sets the parts in rows, so that none lies across another.
 * @type {(count: number, edges: Edge[]) => Point[]}
 */
function pack(count, edges) {
  let partOf = d3.range(count);
  for (const { a, b } of edges) partOf = partOf.map((part, _, old) => (part === old[b] ? old[a] : part));
  const parts = d3
    .groups(d3.range(count), (i) => partOf[i])
    .map(([part, members]) => {
      const own = edges
        .filter(({ a }) => partOf[a] === part)
        .map(({ a, b, length }) => ({ a: members.indexOf(a), b: members.indexOf(b), length }));
      const points = descend(
        members.map(() => ({})),
        own,
      );
      return {
        members,
        points,
        box: around(points.map((point) => ({ ...point, width: ELBOW_ROOM * 1.4, height: ELBOW_ROOM }))),
      };
    });
  const widest = 2 * Math.sqrt(d3.sum(parts, ({ box }) => box.width * box.height));
  /** @type {Point[]} */
  const placed = [];
  let [left, top, bottom] = [0, 0, 0];
  for (const { members, points, box } of d3.sort(parts, (part) => -part.box.height)) {
    if (left > 0 && left + box.width > widest) [left, top] = [0, bottom];
    const [dx, dy] = [left + box.width / 2 - box.x, top + box.height / 2 - box.y];
    points.forEach(({ x, y }, i) => (placed[members[i]] = { x: Math.round(x + dx), y: Math.round(y + dy) }));
    [left, bottom] = [left + box.width, Math.max(bottom, top + box.height)];
  }
  return placed;
}

/** @type {(value: number) => number} */
const tidy = (value) => (Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

/** @type {(given: Partial<Point>[], edges: Edge[]) => number} */
function unitOf(given, edges) {
  const apart = (/** @type {Partial<Point>} */ a, /** @type {Partial<Point>} */ b) =>
    Math.hypot((a.x ?? NaN) - (b.x ?? NaN), (a.y ?? NaN) - (b.y ?? NaN)) || undefined;
  const linked = d3.median(edges, ({ a, b, length }) => (apart(given[a], given[b]) ?? NaN) / length);
  const nearest = () => d3.median(given, (a) => d3.min(given, (b) => apart(a, b)));
  return linked ?? (nearest() ?? 300) / 300;
}

/** @type {(given: Partial<Point>[], edges: Edge[]) => Point[]} */
function descend(given, edges) {
  const random = d3.randomLcg(SEED);
  const shuffle = d3.shuffler(random);
  const nodes = given.map(({ x, y }) => ({ x: x ?? random(), y: y ?? random(), free: x === undefined }));
  const lengths = pathLengths(nodes.length, edges);
  const longest = d3.max(lengths.flat().filter(Number.isFinite)) || 300;
  const pairs = nodes
    .flatMap((a, i) => nodes.slice(0, i).map((b, j) => ({ a, b, length: lengths[i][j] })))
    .filter(({ a, b }) => a.free || b.free)
    .map((pair) => (Number.isFinite(pair.length) ? pair : { ...pair, length: longest * APART }));
  const shortest = d3.min(pairs, (pair) => pair.length) ?? longest;
  const stepSize = d3.scaleLog([longest ** 2, shortest ** 2 / 50], [0, ROUNDS]).invert;
  for (let round = 0; round <= ROUNDS; round++) {
    const step = stepSize(round);
    for (const { a, b, length } of shuffle(pairs)) {
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const now = Math.hypot(dx, dy) || 1;
      const pull = (Math.min(1, step / length ** 2) * (now - length)) / now / 2;
      if (a.free) [a.x, a.y] = [a.x + dx * pull, a.y + dy * pull];
      if (b.free) [b.x, b.y] = [b.x - dx * pull, b.y - dy * pull];
    }
  }
  const apart = separate(nodes);
  return nodes.every((node) => node.free) ? level(apart) : apart;
}

/**
 * Stress alone lets the leaves of a large network land on each other.
 * @param {(Point & { free: boolean })[]} nodes
 * @returns {Point[]}
 */
function separate(nodes) {
  const bodies = nodes.map(({ x, y, free }) => (free ? { x, y } : { x, y, fx: x, fy: y }));
  d3.forceSimulation(bodies)
    .force("collide", d3.forceCollide(ELBOW_ROOM / 2))
    .stop()
    .tick(ROUNDS);
  return bodies.map(({ x, y }) => ({ x, y }));
}

/**
 * @param {number} count
 * @param {Edge[]} edges
 */
function pathLengths(count, edges) {
  const lengths = d3.range(count).map((i) => d3.range(count).map((j) => (i === j ? 0 : Infinity)));
  for (const { a, b, length } of edges) lengths[a][b] = lengths[b][a] = Math.min(lengths[a][b], length);
  lengths.forEach((via, k) => {
    for (const from of lengths) for (let to = 0; to < count; to++) from[to] = Math.min(from[to], from[k] + via[to]);
  });
  return lengths;
}

/**
 * Turns points so that they lie across the page, in the smallest box.
 * @param {Point[]} points
 */
function level(points) {
  const turns = d3.range(0, Math.PI, Math.PI / 180).map((angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turned = points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
    const [width, height] = [turned.map(({ x }) => x), turned.map(({ y }) => y)].map(
      (v) => Math.max(...v) - Math.min(...v),
    );
    return { turned, cost: width + 2 * height };
  });
  return d3.least(turns, ({ cost }) => cost)?.turned ?? points;
}
