/** @import { Item } from "../src/types.js" */
/** @import { Edit } from "../src/editor/edits.js" */
import assert from "node:assert/strict";
import { test } from "node:test";
import * as edits from "../src/editor/edits.js";
import { applyAt, isSameNetwork, RESTARTED } from "../src/editor/timing.js";

const scenario = {
  bridges: [
    { name: "S1", ports: {}, static: {} },
    { name: "S2", ports: { 1: { cost: 4 }, 2: { edge: true } }, static: { A: 1, "B:1": 2 } },
  ],
  hosts: [{ name: "A" }, { name: "B:1" }],
  links: [
    { name: "L1", ends: ["S1:1", "S2:1"] },
    { name: "L2", ends: ["A", "S1:2"] },
    { name: "Hub", ends: ["S1:3", "S2:2", "B:1"] },
  ],
  events: [
    { at: 1, do: "send", from: "A", to: "B:1" },
    { at: 2, do: "cut", link: "L1" },
    { at: 3, do: "cost", port: "S2:1", value: 7 },
  ],
};
const actions = [[{ at: 4, do: "off", bridge: "S1" }], [{ at: 50, do: "move", host: "A", link: "Hub" }]];
const at = { x: 1, y: 2 };

/** @type {(kind: Item["kind"]) => (name: string) => Item} */
const itemOf = (kind) => (name) => ({ kind, name });
const [bridge, host, link] = [itemOf("bridges"), itemOf("hosts"), itemOf("links")];

/** @type {(time: number, ...steps: Edit[]) => ReturnType<typeof applyAt>} */
function edited(time, first, ...steps) {
  const before = JSON.stringify([scenario, actions]);
  const result = steps.reduce(applyAt, applyAt({ scenario, actions, time }, first));
  assert.equal(JSON.stringify([scenario, actions]), before, "an edit leaves its input alone");
  return result;
}

/** @type {(result: ReturnType<typeof applyAt>) => string[]} */
const cabling = (result) => result.scenario.links.map(({ name, ends }) => [name, ...ends].join(" "));

test("a rename reaches links, events, actions and static entries, and nothing else", () => {
  const plain = JSON.stringify({ ...edited(0, (plan) => plan), subject: undefined });
  for (const [item, name] of /** @type {const} */ ([
    [bridge("S1"), "Core:9"],
    [bridge("S2"), "交换机"],
    [host("A"), "__proto__"],
    [host("B:1"), "Z"],
    [link("L1"), "Trunk"],
    [link("Hub"), "LAN"],
  ])) {
    const renamed = JSON.stringify({ ...edited(0, edits.rename(item, name)), subject: undefined });
    assert.equal(renamed, plain.replaceAll(`"${item.name}`, `"${name}`));
  }
});

test("deleting a bridge takes its cables, and all that was said of them", () => {
  const result = edited(0, edits.remove(bridge("S1")));
  assert.deepEqual(cabling(result), ["Hub S2:2 B:1"]);
  assert.equal(result.scenario.links[0].shared, true);
  assert.deepEqual(result.scenario.bridges, [
    { name: "S2", mac: "02:00:00:00:00:02", ports: { 2: { edge: true } }, static: { "B:1": 2 } },
  ]);
  assert.deepEqual([result.scenario.events, result.actions], [[scenario.events[0]], [actions[1]]]);
});

test("deleting a host or a hub leaves no mention of it", () => {
  assert.doesNotMatch(JSON.stringify(edited(0, edits.remove(host("A")))), /"A"|L2/);
  assert.doesNotMatch(JSON.stringify(edited(0, edits.remove(link("Hub")))), /Hub|edge/);
});

test("a new bridge ranks last, even when a lower address is free", () => {
  const { bridges } = edited(0, edits.remove(bridge("S1")), edits.add("bridges", at)).scenario;
  assert.deepEqual(
    bridges.map(({ name, mac }) => `${name} ${mac}`),
    ["S2 02:00:00:00:00:02", "S1 02:00:00:00:00:03"],
  );
});

test("a link takes the lowest free ports, and a host leaves its old link", () => {
  const result = edited(0, edits.connect(bridge("S1"), bridge("S2")), edits.connect(host("A"), bridge("S2")));
  assert.deepEqual(cabling(result), ["L1 S1:1 S2:1", "Hub S1:3 S2:2 B:1", "L3 S1:4 S2:3", "L2 A S2:4"]);
});

test("edits that make no sense say why", () => {
  const hubs = [edits.add("links", at), edits.connect(link("Hub"), link("Hub1"))];
  assert.throws(() => edited(0, hubs[0], hubs[1]), /Two hubs/);
  assert.throws(() => edited(0, edits.connect(bridge("S1"), link("L1"))), /A cable has two ends/);
  assert.throws(() => edited(0, edits.rename(bridge("S1"), "A")), /taken/);
});

test("a cleared field takes its default, and a link's cost replaces its ports' own", () => {
  const { bridges, links } = edited(0, edits.setLinkCost("L1", "9"), edits.setStatic("S2", "A", "")).scenario;
  assert.deepEqual([links[0].cost, bridges[1].ports?.[1], bridges[1].static], ["9", {}, { "B:1": 2 }]);
});

test("during a run, what an event can express replaces the user's later actions", () => {
  for (const [edit, event] of /** @type {const} */ ([
    [edits.setPriority("S2", "0"), { do: "priority", bridge: "S2", value: "0" }],
    [edits.setPortCost("S1:1", "5"), { do: "cost", port: "S1:1", value: "5" }],
    [edits.connect(link("Hub"), host("A")), { do: "move", host: "A", link: "Hub" }],
  ])) {
    const result = edited(40, edit);
    assert.deepEqual(result.actions, [actions[0], [{ at: 40.000000001, ...event }]]);
    assert.deepEqual([result.time, result.scenario], [40.000000001, edited(0, (plan) => plan).scenario]);
  }
});

test("a cable drawn in a run starts down, and is there from the start once the run restarts", () => {
  const draw = edits.connect(bridge("S1"), bridge("S2"));
  const live = edited(40, draw);
  assert.equal(live.scenario.links[3].down, true);
  assert.deepEqual(live.actions[1], [{ at: 40.000000001, do: "restore", link: "L3" }]);

  const next = edited(40, draw, edits.add("hosts", at));
  assert.deepEqual([next.time, next.remark, next.scenario.links[3].down], [0, RESTARTED, false]);
  assert.deepEqual(next.actions, [actions[0]]);
});

test("events and positions do not make another network, but a setting does", () => {
  const hosts = [{ name: "A", ...at }, { name: "B:1" }];
  assert.equal(isSameNetwork(scenario, { ...scenario, hosts, events: [] }), true);
  assert.equal(isSameNetwork(scenario, { ...scenario, timers: { hello: 1 } }), false);
});
