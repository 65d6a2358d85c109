import assert from "node:assert/strict";
import { test } from "node:test";
import { describeOutage } from "../src/compare/score.js";
import { hexDump } from "../src/inspector/hex.js";
import { Player } from "../src/store/player.js";
import { rivalOf } from "../src/store/rival.js";
import { EMPTY_STATE, Store } from "../src/store/store.js";

test("each side folds its own part of a delta, on the one clock", () => {
  const store = new Store();
  /** @type {((now: number) => void)[]} */
  const frames = [];
  const player = new Player(store, (draw) => frames.push(draw));
  const clock = { playing: true, speed: 1, slow: false };
  const side = (/** @type {string} */ protocol) => ({ ...EMPTY_STATE, network: { protocol, bpdus: 0 } });
  const beat = (/** @type {string} */ lead) => ({ time: 0, watch: 0, caption: { lead } });
  const outline = { keep: 0, beats: [{ ...beat("first"), rival: beat("second") }] };
  player.reset({ type: "snapshot", ...clock, time: 0, state: side("stp"), rival: side("rstp"), outline });
  const [changes, others] = [3, 5].map((bpdus) => ({ network: { bpdus } }));
  player.enqueue({ type: "delta", ...clock, from: 0, time: 2, watch: 0, changes, rival: { changes: others } });
  frames[0](0);

  const read = [store.source, rivalOf(store.source)].map(({ time, state, beats }) => [
    time,
    state.network,
    beats[0].caption?.lead,
  ]);
  assert.deepEqual(read, [
    [2, { protocol: "stp", bpdus: 3 }, "first"],
    [2, { protocol: "rstp", bpdus: 5 }, "second"],
  ]);
});

test("probes that are caught in a storm count as an outage", () => {
  const streams = { 0: { from: "A", to: "B", every: 0.1, sent: 11, delivered: 1, lastDelivered: 0 } };
  const headline = (/** @type {boolean} */ storm) =>
    describeOutage({ ...EMPTY_STATE, streams, network: { storm } }, "0", 1).headline;
  assert.deepEqual([true, false].map(headline), ["Down for 1.0 s", "No outage"]);
});

test("a long frame's dump leaves out the rows that repeat, and keeps the last", () => {
  assert.deepEqual(hexDump(`4c6f6f7020000001${"00".repeat(91)}`).split("\n"), [
    "0000  4c 6f 6f 70 20 00 00 01  Loop····",
    "0008  00 00 00 00 00 00 00 00  ········",
    "…",
    "0060  00 00 00                 ···",
  ]);
});

test("a snapshot keeps the beats of the deltas that it overtakes", () => {
  const store = new Store();
  const player = new Player(store, () => {});
  const message = { playing: true, speed: 1, slow: false, time: 0 };
  const outline = (/** @type {number} */ keep) => ({ keep, beats: [{ time: keep, watch: 0 }] });
  player.reset({ type: "snapshot", ...message, state: EMPTY_STATE, outline: outline(0) });
  player.enqueue({ type: "delta", ...message, from: 0, watch: 0, outline: outline(1) });
  player.reset({ type: "snapshot", ...message, state: EMPTY_STATE, outline: outline(2) });
  assert.deepEqual(
    store.shown.beats.map(({ time }) => time),
    [0, 1, 2],
  );
});
