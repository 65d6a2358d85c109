/** @import { Point } from "../stage/geometry.js" */

/**
 * Bridges with their places, and cables as pairs of their indices. The first bridge becomes the root, and no other is
 * more than 10 hops from it, because a deeper tree never settles at the default timers.
 * @typedef {object} Shape
 * @property {(Point & { name?: string, priority?: number })[]} bridges
 * @property {[number, number][]} cables
 * @property {(Point & { bridge: number })[]} hosts
 */
/**
 * @typedef {object} Generator
 * @property {string} id
 * @property {string} title
 * @property {string} intro
 * @property {{ least: number, usual: number, most: number }} sizes in bridges
 * @property {boolean} [seeded]
 * @property {(size: number, seed: number) => Shape} shape
 */

/** From a bridge to the next, and to its host. */
const [GAP, DROP] = [300, 210];

/** @type {Generator[]} */
export const GENERATORS = [
  {
    id: "ring",
    title: "Ring",
    intro: "One loop, so one port blocks: the one farthest from the root.",
    sizes: { least: 3, usual: 6, most: 20 },
    shape: (size) => ({ ...circle(size, GAP), cables: range(size).map((i) => [i, (i + 1) % size]) }),
  },
  {
    id: "mesh",
    title: "Full mesh",
    intro: "Every bridge has a cable to every other, but the tree keeps only the root's.",
    sizes: { least: 3, usual: 5, most: 12 },
    shape: (size) => ({
      ...circle(size, GAP * 1.4),
      cables: range(size).flatMap((a) => range(a).map((b) => cable(b, a))),
    }),
  },
  {
    id: "grid",
    title: "Grid",
    intro: "Many paths cost the same, so bridge IDs decide. Each square loses one side.",
    sizes: { least: 4, usual: 9, most: 121 },
    shape: grid,
  },
  {
    id: "campus",
    title: "Campus",
    intro: "Core, distribution and access bridges. Each has two ways up, and blocks one.",
    sizes: { least: 5, usual: 8, most: 150 },
    shape: campus,
  },
  {
    id: "random",
    title: "Random",
    intro: "Work out which ports will block, then watch. The same seed gives the same network.",
    sizes: { least: 3, usual: 10, most: 200 },
    seeded: true,
    shape: random,
  },
];

/**
 * @param {Generator} generator
 * @param {number} size
 * @param {number} seed
 */
export function generate({ title, seeded, shape }, size, seed) {
  const { bridges, cables, hosts } = shape(size, seed);
  const named = bridges.map((bridge, i) => ({ name: `S${i + 1}`, ...bridge, ...rounded(bridge) }));
  const hostName = (/** @type {number} */ i) => String.fromCharCode(65 + i);
  const links = [
    ...cables.map((ends) => ends.map((end) => named[end].name)),
    ...hosts.map(({ bridge }, i) => [named[bridge].name, hostName(i)]),
  ];
  return {
    version: 1,
    title: `${title} of ${size} bridges${seeded ? `, seed ${seed}` : ""}`,
    protocol: "stp",
    bridges: named,
    hosts: hosts.map((host, i) => ({ name: hostName(i), ...rounded(host) })),
    links: links.map((ends, i) => ({ name: `L${i + 1}`, ends })),
    events: [{ at: 50, do: "send", from: "A", to: "B", reply: true }],
  };
}

const range = (/** @type {number} */ length) => Array.from({ length }, (_, i) => i);

/** @type {(a: number, b: number) => [number, number]} */
const cable = (a, b) => [a, b];

/** @type {(point: Point) => Point} */
const rounded = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) });

/**
 * @param {number} radius
 * @param {number} turns clockwise from the top
 */
const polar = (radius, turns) => ({
  x: radius * Math.sin(2 * Math.PI * turns),
  y: -radius * Math.cos(2 * Math.PI * turns),
});

/**
 * A host to the left of the leftmost bridge, and one to the right of the rightmost.
 * @param {Point[]} bridges
 */
function flanking(bridges) {
  return [-1, 1].map((side) => {
    const bridge = bridges.reduce((best, { x }, i) => (side * (x - bridges[best].x) > 1 ? i : best), 0);
    return { bridge, x: bridges[bridge].x + side * DROP, y: bridges[bridge].y };
  });
}

/**
 * @param {number} size
 * @param {number} gap
 */
function circle(size, gap) {
  const bridges = range(size).map((i) => polar(gap / 2 / Math.sin(Math.PI / size), i / size));
  return { bridges, hosts: flanking(bridges) };
}

/** @type {(size: number) => Shape} */
function grid(size) {
  const columns = Math.ceil(Math.sqrt(size));
  const middle = { x: Math.floor((columns - 1) / 2), y: Math.floor((Math.ceil(size / columns) - 1) / 2) };
  /** @type {(a: Point, b: Point) => number} */
  const hops = (a, b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  const cells = range(size)
    .map((i) => ({ x: i % columns, y: Math.floor(i / columns) }))
    .sort((a, b) => hops(a, middle) - hops(b, middle));
  const bridges = cells.map(({ x, y }) => ({ x: x * GAP, y: y * GAP * 0.8 }));
  const cables = cells.flatMap((cell, a) => range(a).flatMap((b) => (hops(cell, cells[b]) === 1 ? [cable(b, a)] : [])));
  return { bridges, cables, hosts: flanking(bridges) };
}

/**
 * Two core bridges, and buildings that each have two distribution bridges above their access bridges. One or two
 * buildings are drawn in tiers, and more in a circle round the core.
 * @type {(size: number) => Shape}
 */
function campus(size) {
  const buildings = size < 10 ? 1 : Math.max(2, Math.round(Math.sqrt(size) * 0.7));
  const access = size - 2 - 2 * buildings;
  const length = Math.max(access, 3) * GAP * 0.75;
  const radius = Math.max(length / 2 / Math.PI, 2.6 * GAP);
  /** @type {(along: number, tier: number) => Point} */
  const place = (along, tier) =>
    buildings <= 2
      ? { x: (along - 0.5) * length, y: tier * GAP }
      : polar(radius + (tier - 2) * GAP * (tier < 2 ? radius / 800 : 1), along);

  /** @type {Shape} */
  const { bridges, cables, hosts } = {
    bridges: [1, 2].map((n) => ({
      name: `Core${n}`,
      priority: 4096 * n,
      ...(buildings <= 2 ? { x: (n - 1.5) * GAP * 1.3, y: 0 } : polar(radius / 6, (n - 1) / 2)),
    })),
    cables: [[0, 1]],
    hosts: [],
  };
  for (const building of range(buildings)) {
    const [from, to] = [building, building + 1].map((n) => Math.round((n * access) / buildings));
    const pair = [0, 1].map((side) => {
      const along = (building + 0.25 + side / 2) / buildings;
      cables.push([0, bridges.length], [1, bridges.length]);
      return bridges.push({ name: `D${2 * building + side + 1}`, priority: 16384, ...place(along, 1) }) - 1;
    });
    for (let i = from; i < to; i++) {
      const along = (i + 0.5) / access;
      const bridge = bridges.push({ name: `S${i + 1}`, ...place(along, 2) }) - 1;
      cables.push(...pair.map((up) => cable(up, bridge)));
      if (i === 0) hosts.push({ bridge, ...place(along - 80 / length, 2.7) });
      if (i === (buildings <= 2 ? access - 1 : access >> 1)) hosts.push({ bridge, ...place(along + 80 / length, 2.7) });
    }
  }
  return { bridges, cables, hosts };
}

/**
 * Bridges on a shaken honeycomb, so that no cables cross. Each has a cable to a neighbour nearer the middle, and some
 * have more.
 * @type {(size: number, seed: number) => Shape}
 */
function random(size, seed) {
  const next = randomNumbers(seed);
  /** @type {(a: { q: number, r: number }, b: { q: number, r: number }) => number} */
  const hops = (a, b) => Math.max(Math.abs(a.q - b.q), Math.abs(a.r - b.r), Math.abs(a.q + a.r - b.q - b.r));
  const cells = range(21 * 21)
    .map((i) => ({ q: (i % 21) - 10, r: Math.floor(i / 21) - 10 }))
    .map((cell) => ({ ...cell, ring: hops(cell, { q: 0, r: 0 }), lot: next() }))
    .sort((a, b) => a.ring - b.ring || a.lot - b.lot)
    .slice(0, size);
  const cables = cells.flatMap((cell, a) => {
    const neighbours = range(a).filter((b) => hops(cell, cells[b]) === 1);
    const inner = neighbours.filter((b) => cells[b].ring < cell.ring);
    const parent = inner[Math.floor(next() * inner.length)];
    return neighbours.filter((b) => b === parent || next() < 0.45).map((b) => cable(b, a));
  });
  const shake = () => (next() - 0.5) * 0.22;
  const bridges = cells.map(({ q, r }) => ({ x: (q + r / 2 + shake()) * GAP * 1.15, y: (r + shake()) * GAP * 0.85 }));
  return { bridges, cables, hosts: flanking(bridges) };
}

/**
 * Numbers from 0 up to 1 that are the same in every browser: a counter through MurmurHash3's finalizer.
 * @param {number} seed
 */
function randomNumbers(seed) {
  let counter = seed;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
