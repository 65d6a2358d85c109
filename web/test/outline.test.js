import assert from "node:assert/strict";
import { test } from "node:test";
import { Axis, captioned, extend } from "../src/store/outline.js";

const beats = [
  { time: 0, watch: 0, hold: 500, caption: { lead: "Start" } },
  { time: 0.001, watch: 800 },
  { time: 20.001, watch: 4000, hold: 1000, caption: { lead: "End" } },
];

test("an outline keeps some beats and replaces the rest", () => {
  assert.deepEqual(extend(beats, { keep: 1, beats: [beats[2]] }), [beats[0], beats[2]]);
});

test("a caption stands until the next one", () => {
  assert.equal(captioned(beats, 20), beats[0]);
  assert.equal(captioned(beats, 20.001), beats[2]);
});

test("the axis is the running sum of watch and hold", () => {
  const axis = new Axis(beats);
  assert.equal(axis.length, 6300);
  assert.equal(axis.position(0, 200), 200);
  assert.equal(axis.position(0, 9000), 500);
  assert.equal(axis.position(0.0005), 900);
  assert.equal(axis.position(99), 6300);
  assert.deepEqual(
    [250, 900, 3300, 6000].map((position) => axis.time(position)),
    [0, 0.0005, 10.001, 20.001],
  );
});
