import assert from "node:assert/strict";
import { test } from "node:test";
import { lanesOf } from "../src/store/lanes.js";
import { matcher, newestLines } from "../src/store/lines.js";

const NAMES = ["S1", "S10", "A", "a+b"];
const LINES = [
  { kind: "tree", text: "S1 is the root." },
  { kind: "tree", text: "S10 blocks port 2.", node: "S10", port: "S10:2" },
  { kind: "frame", text: "S10 floods A→a+b." },
];

/** @type {(text: string, kind?: string) => number[]} */
const found = (text, kind = "") => LINES.filter(matcher({ kind, text }, NAMES)).map((line) => LINES.indexOf(line));

test("a name matches whole, other text anywhere, and the kind narrows both", () => {
  assert.deepEqual(found(""), [0, 1, 2]);
  assert.deepEqual(found(" s1 "), [0]);
  assert.deepEqual(found("A"), [2]);
  assert.deepEqual(found("a+b"), [2]);
  assert.deepEqual(found("BLOCK"), [1]);
  assert.deepEqual(found("S10:2"), [1]);
  assert.deepEqual(found("S10", "frame"), [2]);
});

test("the filter reaches the oldest of 20,000 lines, but a page holds only the newest", () => {
  const beats = Array.from({ length: 20_000 }, (_, time) => ({ time, watch: 1, lines: [LINES[time === 0 ? 0 : 1]] }));
  const page = (/** @type {string} */ text) => {
    const { rows, more } = newestLines(beats, 19_000, matcher({ kind: "", text }, NAMES), 2);
    return [rows.map((row) => row.time), more];
  };
  assert.deepEqual(page(""), [[18_999, 18_998], true]);
  assert.deepEqual(page("S1"), [[0], false]);
});

test("the lane of a port that blocks comes before those that only start up", () => {
  /** @type {Record<string, string>[]} */
  const steps = [
    { "S1:1": "listening", "S2:1": "listening" },
    { "S2:1": "blocking" },
    { "S1:1": "learning" },
    { "S1:1": "forwarding" },
  ];
  const lanes = lanesOf(steps.map((states, time) => ({ time, watch: 1, states })));
  assert.deepEqual(
    lanes.map(({ port, changes }) => `${port} ${changes.map(({ beat, state }) => `${beat} ${state}`).join(" ")}`),
    ["S2:1 0 listening 1 blocking", "S1:1 0 listening 2 learning 3 forwarding"],
  );
});

test("a port that loses its role and keeps its state comes before those to which nothing happens", () => {
  const beats = [
    { time: 0, watch: 1, states: { "S1:1": "forwarding", "S1:2": "forwarding", "S3:1": "forwarding" } },
    { time: 1, watch: 1, lines: [{ kind: "tree", text: "S3 forgets what port 1 heard.", port: "S3:1" }] },
    { time: 2, watch: 1, lines: [{ kind: "bpdu", text: "S1 sends a hello.", port: "S1:2" }] },
  ];
  assert.deepEqual(
    lanesOf(beats).map(({ port }) => port),
    ["S3:1", "S1:1", "S1:2"],
  );
});
