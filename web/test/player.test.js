import assert from "node:assert/strict";
import { test } from "node:test";
import { travelling } from "../src/store/traffic.js";
import { crossing, delta, screen, snapshot } from "./messages.js";

test("time moves evenly through a delta, whose changes apply at its end", () => {
  const { store, player, watch, requests } = screen();
  player.enqueue(delta({ changes: { network: { inFlight: 3 } }, ended: "quiet" }));
  watch(250);
  assert.deepEqual([store.shown.time, store.shown.state.network, store.shown.clock.ended], [0.25, {}, undefined]);
  watch(750);
  assert.deepEqual(
    [store.shown.time, store.shown.state.network, store.shown.clock.ended],
    [1, { inFlight: 3 }, "quiet"],
  );
  assert.equal(requests.length, 0, "an idle player asks for no frames");
});

test("a frozen player stands still, and does not make up for it afterwards", () => {
  const { store, player, watch, requests } = screen();
  player.enqueue(delta());
  watch(100);
  player.freeze();
  watch(5000);
  assert.deepEqual([store.shown.time, requests.length], [0.1, 0]);
  player.thaw();
  watch(100);
  assert.equal(store.shown.time, 0.2);
});

test("a backlog is played faster", () => {
  const { store, player, watch } = screen();
  for (let i = 0; i < 6; i++) player.enqueue(delta({ from: i, time: i + 1 }));
  watch(100);
  assert.equal(store.shown.time, 0.4);
});

test("a snapshot drops the deltas not yet shown", () => {
  const { store, player, watch } = screen();
  player.enqueue(delta());
  player.reset(snapshot({ time: 7 }));
  watch(500);
  assert.equal(store.shown.time, 7);
});

test("a slow frame is drawn by its own times, before its delta has applied", () => {
  const { store, player, watch } = screen();
  player.enqueue(delta({ time: 0.0005, watch: 400, changes: { frames: { 1: crossing() } } }));
  watch(200);
  assert.deepEqual(
    travelling(store.shown).map(({ progress, pulse }) => [progress, pulse]),
    [[0.25, false]],
  );
});

test("a quick frame pulses along its path hop by hop, and then dies", () => {
  const { store, player, watch } = screen();
  const passing = [crossing({ hop: 0 }), crossing({ link: "L2", hop: 1, departs: 0.001, arrives: 0.002 })];
  const deaths = [{ at: 0.002, frame: 1, label: "A→B", cause: "lost", link: "L2" }];
  player.enqueue(delta({ passing, deaths }));
  const links = () => travelling(store.shown).map((each) => each.crossing.link);
  watch(100);
  assert.deepEqual(links(), ["L1"]);
  watch(320);
  assert.deepEqual(links(), ["L2"]);
  assert.equal(store.shown.effects.find((effect) => "death" in effect)?.start, 642);
});
