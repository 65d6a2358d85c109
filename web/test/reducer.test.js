import assert from "node:assert/strict";
import { test } from "node:test";
import { lookUp, reduce } from "../src/store/reducer.js";
import { EMPTY_STATE } from "../src/store/store.js";
import { crossing, delta, snapshot } from "./messages.js";

test("a snapshot replaces the state", () => {
  const before = { ...EMPTY_STATE, frames: { 1: crossing() } };
  assert.deepEqual(reduce(before, snapshot()), EMPTY_STATE);
});

test("a delta adds, replaces and removes, and leaves the old state alone", () => {
  const before = { ...EMPTY_STATE, network: { storm: true, inFlight: 2 }, frames: { 1: crossing() } };
  const copy = structuredClone(before);
  const after = reduce(before, delta({ changes: { network: { storm: false }, frames: { 1: null, 2: crossing() } } }));
  assert.deepEqual(after, { ...EMPTY_STATE, network: { storm: false, inFlight: 2 }, frames: { 2: crossing() } });
  assert.deepEqual(before, copy);
  assert.equal(after.links, before.links);
});

test("names that objects inherit are names like any other", () => {
  const added = reduce(EMPTY_STATE, delta({ changes: JSON.parse('{"loads": {"__proto__": {"load": 1}}}') }));
  assert.equal(JSON.stringify(added.loads), '{"__proto__":{"load":1}}');
  assert.equal(lookUp(added.loads, "constructor"), undefined);
  const removed = reduce(added, delta({ changes: JSON.parse('{"loads": {"__proto__": null}}') }));
  assert.deepEqual(removed.loads, {});
});
