/** @import { Beat, Layer } from "../src/types.js" */
import assert from "node:assert/strict";
import { test } from "node:test";
import { notationOf } from "../src/notation.js";
import { nextRound, roundsUntil } from "../src/store/rounds.js";
import { EMPTY_STATE } from "../src/store/store.js";

/** @type {(root: string, distance: number) => import("../src/types.js").Belief} */
const belief = (root, distance) => ({ root, distance, blocked: [] });

/** @type {Beat[]} */
const BEATS = [
  { time: 0, watch: 0, round: { number: 0, beliefs: { A: belief("A", 0), B: belief("B", 0) } } },
  { time: 1, watch: 1, round: { number: 1, beliefs: { B: belief("A", 1) } } },
  { time: 2, watch: 1 },
  { time: 3, watch: 1, round: { number: 2, beliefs: {} } },
];

test("a round holds every belief, also when the rounds that set them are left out", () => {
  const [row, ...others] = roundsUntil(BEATS, 2.5, 1);
  assert.deepEqual(others, []);
  assert.deepEqual(Object.fromEntries(row.beliefs), { A: belief("A", 0), B: belief("A", 1) });
  assert.deepEqual([...row.changed], ["B"]);
});

test("the next round may lie past other beats, or nowhere", () => {
  assert.deepEqual(nextRound(BEATS, 0.5), { time: 1, isOneStep: true });
  assert.deepEqual(nextRound(BEATS, 1), { time: 3, isOneStep: false });
  assert.equal(nextRound(BEATS, 3), undefined);
});

const bridges = {
  A: { on: true, priority: 32768, mac: "02:00:00:00:00:01" },
  "x, (y*": { on: true, priority: 4096, mac: "02:00:00:00:00:02" },
};
/** @type {(...layers: Layer[]) => string} */
const restated = (...layers) =>
  notationOf({ state: { ...EMPTY_STATE, bridges }, layers }).restate(
    "A hears (x, (y*, 3, A), as (root, distance, sender), not (p, 1, q).",
  );

test("messages follow the chosen order and IDs, and other text stays", () => {
  assert.equal(restated("sender-first"), "A hears (A, x, (y*, 3), as (sender, root, distance), not (p, 1, q).");
  assert.equal(restated("short-ids"), "A hears (1, 3, 2), as (root, distance, sender), not (p, 1, q).");
  assert.match(restated("short-ids", "sender-first"), /^A hears \(2, 1, 3\)/);
});
