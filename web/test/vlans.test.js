import assert from "node:assert/strict";
import { test } from "node:test";
import { remove, rename, unlink } from "../src/editor/edits.js";
import { formFor } from "../src/editor/forms.js";
import { applyAt } from "../src/editor/timing.js";
import { setAllowed, setMode, setStp, setVlanCost, setVlanPriority } from "../src/editor/vlan-edits.js";
import { vlanCondition } from "../src/inspector/vlans.js";
import { vlanNotes } from "../src/stage/vlan-notes.js";
import { EMPTY_STATE, Store } from "../src/store/store.js";
import { VIEWS } from "../src/views/catalogue.js";
import { caveats, usualPair } from "../src/views/vlans.js";
import { acrossVlans, beatIn, inVlan } from "../src/vlans/projection.js";
import { priorityInView, rootOf, spellPriority } from "../src/vlans/trees.js";

const ROLES = { R: ["root", "forwarding"], D: ["designated", "forwarding"], B: ["blocked", "blocking"] };
const LINKS = { L1: "S1:1 S2:1", L2: "S1:2 S2:2", L3: "S2:3 S3:1", LA: "S1:3 A", LB: "S1:4 B", LC: "S3:2 C" };
const ACCESS = { "S1:3": 10, "S1:4": 20, "S2:3": 10, "S3:1": 10, "S3:2": 10 };
const TREES = {
  10: "S1:1/D S1:2/D S1:3/D S2:1/R S2:2/B S2:3/D S3:1/R S3:2/D",
  20: "S1:1/B S1:2/R S1:4/D S2:1/D S2:2/D",
};

const byId = (ids, make) => Object.fromEntries(ids.map((id) => [id, make(id)]));
const idsWhere = (values, wanted) => Object.keys(values).filter((id) => wanted(values[id]));

function portAt(end, letter) {
  const [bridge, number] = end.split(":");
  const [role, state = "absent"] = ROLES[letter] ?? [];
  const mode = ACCESS[end] ? { vlans: [ACCESS[end]] } : { vlans: [10, 20], trunk: true, native: 1 };
  return { bridge, number: Number(number), cost: 19, baseCost: 19, role, state, ...mode };
}

/** Two trunks join S1 and S2. S1 is the root of VLAN 10, and S2 of 20, which S3 is not in. No port is in VLAN 1. */
function perVlan() {
  const bridge = (mac, priority, root) => ({ on: true, mac, priority, basePriority: 32768, root });
  const ports = (vlan) =>
    Object.fromEntries(TREES[vlan].split(" ").map((word) => [word.slice(0, -2), portAt(...word.split("/"))]));
  return {
    ...EMPTY_STATE,
    network: { vlans: [1, 10, 20], perVlan: true },
    bridges: byId(["S1", "S2", "S3"], (name) => bridge(name, 32768)),
    ports: byId(Object.keys({ ...ports(10), ...ports(20) }), portAt),
    hosts: byId(["A", "B", "C"], () => ({})),
    links: byId(Object.keys(LINKS), (name) => ({ ends: LINKS[name].split(" "), status: "up" })),
    entries: { a: { bridge: "S2", host: "A", vlan: 10 }, b: { bridge: "S2", host: "B", vlan: 20 } },
    frames: { 1: { vlan: 10 }, 2: { vlan: 20 }, 3: {}, 6: { from: "A" } },
    "bridges@10": byId(["S1", "S2", "S3"], (name) => bridge(name, 32778, "S1")),
    "bridges@20": { S1: bridge("S1", 32788, "S2"), S2: bridge("S2", 4116, "S2") },
    "ports@10": ports(10),
    "ports@20": ports(20),
    "reasons@10": { "S2:2": { title: "ten" } },
    "timers@20": { t: { bridge: "S1", port: "S1:1" } },
  };
}

function sharedTree() {
  const state = perVlan();
  const ports = { ...state["ports@20"], ...state["ports@10"] };
  return { ...state, network: { vlans: [1, 10, 20] }, bridges: state["bridges@10"], ports };
}

const read = (id, state, subject) => VIEWS.find((view) => view.id === id).read(state, subject, new Map());

test("one VLAN has its own tree, tables and frames, and the rest is outside", () => {
  const [ten, twenty] = [10, 20].map((vlan) => inVlan(perVlan(), vlan));
  assert.deepEqual(
    [ten, twenty].map(({ ports }) => idsWhere(ports, ({ role }) => role === "blocked")),
    [["S2:2"], ["S1:1"]],
  );
  assert.deepEqual(
    idsWhere(ten.ports, ({ state }) => state === "absent"),
    ["S1:4"],
  );
  const { bridges, hosts, links, entries, frames, reasons, timers } = twenty;
  assert.deepEqual(idsWhere({ ...bridges, ...hosts, ...links }, ({ outside }) => outside).join(" "), "S3 A C L3 LA LC");
  assert.deepEqual([entries, frames, reasons, timers].map(Object.keys), [["b"], ["2", "3"], [], ["t"]]);
  assert.equal(spellPriority(ten.bridges.S2), "32778 (32768 + VLAN 10)");
});

test("VLANs that share a tree differ only in what they reach", () => {
  const { ports, bridges } = inVlan(sharedTree(), 20);
  assert.deepEqual([ports["S2:2"].state, ports["S2:3"].state, ports["S2:3"].role], ["blocking", "absent", undefined]);
  assert.deepEqual([bridges.S3.outside, bridges.S3.root], [true, "S1"]);
});

test("all VLANs name each root, and what each link forwards and blocks", () => {
  const state = acrossVlans(perVlan());
  assert.deepEqual(
    ["S1", "S2", "S3"].map((name) => rootOf(name, state.bridges[name])),
    [[10], [20], []],
  );
  const doing = (end) => `${state.ports[end].role} ${state.ports[end].state}`;
  assert.deepEqual(["S1:1", "S1:2", "S3:1"].map(doing), ["mixed mixed", "mixed forwarding", "root forwarding"]);
  assert.deepEqual(
    vlanNotes({ state })
      .slice(0, 3)
      .map(({ lines }) => lines.join("; ")),
    ["trunk 10, 20; forwards 10; blocks 20", "trunk 10, 20; forwards 20; blocks 10", "access 10"],
  );
});

test("the store shows the chosen VLAN's lanes, lines and traffic, and keeps the rest", () => {
  const store = new Store();
  const lines = [{ text: "ten", vlan: 10 }, { text: "any" }];
  const beats = [{ time: 0, lines, states: { "S1:1@10": "forwarding", "S1:1@20": "blocking" } }];
  const effects = [{ crossing: { vlan: 10 } }, { death: { end: "A" } }, { death: { end: "B" } }];
  const span = { passing: [{ vlan: 10 }, { from: "A" }], changes: { frames: { 4: { vlan: 10 }, 5: { vlan: 20 } } } };
  store.update({ state: perVlan(), beats, effects, span, vlan: 20 });
  assert.deepEqual(store.shown.beats, [{ time: 0, lines: [lines[1]], states: { "S1:1": "blocking" } }]);
  assert.deepEqual(store.shown.effects, [effects[2]]);
  assert.deepEqual(store.shown.span, { passing: [], changes: { frames: { 5: { vlan: 20 } } } });

  const before = store.shown;
  store.update({ state: { ...store.source.state, frames: {} } });
  assert.equal(store.shown.state.ports, before.state.ports);
  assert.equal(store.shown.beats, before.beats);

  store.update({ vlan: 99 });
  assert.equal(store.shown.vlan, undefined);
  assert.deepEqual(store.shown.beats, beats);
});

test("a network without VLANs is shown as it is", () => {
  const store = new Store();
  const state = { ...EMPTY_STATE, network: { vlans: [1] } };
  store.update({ state, vlan: 10 });
  assert.equal(store.shown.state, state);
  assert.equal(store.shown.vlan, undefined);
});

test("domains and paths respect VLANs", () => {
  const all = acrossVlans(perVlan());
  assert.equal(read("broadcast", all).figure, "2 broadcast domains");
  assert.equal(read("broadcast", inVlan(perVlan(), 20)).figure, "1 broadcast domain");
  assert.equal(read("collision", inVlan(perVlan(), 20)).figure, "6 collision domains");
  assert.equal(read("path", all, { from: "A", to: "B" }).figure, "In different VLANs");
  assert.match(read("path", all, { from: "A", to: "C" }).sentence, /^VLAN 10: .* A → S1 → S2 → S3 → C\./);
  assert.equal(read("load", inVlan(perVlan(), 10)).figure, "Busiest link: 1 of 1 pair");
  assert.equal(read("tree", all).figure, "Choose a VLAN");
  assert.equal(read("tree", inVlan(perVlan(), 20)).figure, "2 of 3 links; 1 port blocked");

  const mismatched = sharedTree();
  mismatched.ports["S2:3"].vlans = [20];
  assert.equal(read("broadcast", acrossVlans(mismatched)).figure, "3 broadcast domains");
  assert.match(caveats(mismatched).join(), /mismatch on L3/);
});

test("a VLAN that is tagged at one end of a cable only does not cross it", () => {
  const state = sharedTree();
  const path = () => read("path", acrossVlans(state), { from: "A", to: "C" }).figure;
  Object.assign(state.ports["S2:3"], { trunk: true, native: 1 });
  assert.equal(path(), "No path");
  assert.equal(read("broadcast", inVlan(state, 10)).figure, "2 broadcast domains");
  assert.equal(read("collision", inVlan(state, 10)).figure, "6 collision domains");
  assert.deepEqual(caveats(state), ["L3 does not count for VLAN 10: one end tags, and the other does not."]);
  assert.match(vlanCondition(state, state.links.L3), /cannot talk in VLAN 10/);

  state.ports["S2:3"].native = 10;
  assert.equal(path(), "4 links; the shortest has 4");
  assert.deepEqual(caveats(state), []);
});

test("the path is at first between two hosts of one VLAN, and of the one that is shown", () => {
  const state = perVlan();
  state.hosts = byId(["A", "C", "B"], () => ({}));
  assert.deepEqual(usualPair(acrossVlans(state)), { from: "A", to: "C" });
  assert.deepEqual(usualPair(acrossVlans(state), "C"), { from: "C", to: "A" });
  assert.equal(usualPair(inVlan(state, 20)).from, "B");
});

test("under a shared tree, the trees per VLAN that ran before have no lanes", () => {
  const beat = { states: { "S1:1": "forwarding", "S1:1@10": "disabled" } };
  const { ports } = sharedTree();
  for (const vlan of [undefined, 10])
    assert.deepEqual(beatIn(beat, { ports, perVlan: false, vlan }).states, { "S1:1": "forwarding" });
});

test("the priority tool and the editor leave out the VLAN's number", () => {
  const [twenty, all] = [inVlan(perVlan(), 20), acrossVlans(perVlan())];
  assert.deepEqual(priorityInView(twenty, twenty.bridges.S2), { value: 4096, vlan: 20 });
  assert.deepEqual(priorityInView(all, all.bridges.S2), { value: 32768, vlan: undefined });
  const fields = formFor({ bridges: [{ name: "S2" }] }, twenty, { kind: "bridges", name: "S2" }).flatMap(
    (s) => s.fields,
  );
  const values = fields.filter(({ id }) => /^(bridge-)?priority(-in|$)/.test(id)).map(({ id, value }) => [id, value]);
  assert.deepEqual(values, [
    ["priority", 32768],
    ["bridge-priority-in-20", 4096],
  ]);
});

const plan = {
  scenario: {
    bridges: [{ name: "S1", ports: { 1: { vlan: 10 } }, vlans: { 10: { priority: 0 } } }, { name: "S2" }],
    hosts: [{ name: "A" }],
    links: [{ name: "Hub", shared: true, ends: ["S1:1", "S2:1", "A"] }],
    events: ["S1:1", "A"].map((from) => ({ do: "silence", link: "Hub", from })),
  },
  actions: [],
};
const first = (edited) => edited.scenario.bridges[0];

test("a port changes mode, and takes a list as a switch does", () => {
  const trunk = setMode("S1:1", "trunk")(plan);
  assert.deepEqual(first(trunk).ports[1], { trunk: "all", native: 10 });
  assert.deepEqual(first(setMode("S1:1", "access")(trunk)).ports[1], { vlan: 10 });
  assert.deepEqual(first(setAllowed("S1:1", "1, 10 - 12 x")(trunk)).ports[1].trunk, ["1", "10", "11", "12", "x"]);
  assert.throws(() => setAllowed("S1:1", "1-4094")(trunk), /at most 128/);
});

test("settings per VLAN are events during a run, and can be dropped", () => {
  const cost = setVlanCost("S1:1", 10, "4")(plan);
  assert.deepEqual(first(cost).ports[1].vlans, { 10: { cost: "4" } });
  assert.deepEqual(cost.live.events, [{ do: "cost", port: "S1:1", value: "4", vlan: 10 }]);
  assert.deepEqual(first(setVlanPriority("S1", 10, "")(plan)).vlans, {});
  const off = setStp("S1", "drop")(plan);
  assert.deepEqual([first(off).stp, first(off).dropBpdus], [false, true]);
  assert.deepEqual(first(setStp("S1", "on")(off)), first(plan));
});

test("a one-way fault follows its end through renames and deletes", () => {
  const ends = (edit) => edit(plan).scenario.events.map(({ from }) => from);
  assert.deepEqual(ends(rename({ kind: "bridges", name: "S1" }, "Core")), ["Core:1", "A"]);
  assert.deepEqual(ends(rename({ kind: "hosts", name: "A" }, "Z")), ["S1:1", "Z"]);
  assert.deepEqual(ends(remove({ kind: "bridges", name: "S1" })), ["A"]);
  assert.deepEqual(ends(unlink("A")), ["S1:1"]);
});

test("a VLAN's events go when nothing names it any more", () => {
  const work = { ...plan, actions: [[{ at: 1, do: "priority", bridge: "S2", value: 0, vlan: 10 }]], time: 0 };
  assert.deepEqual(applyAt(work, setMode("S1:1", "trunk")).actions, work.actions);
  assert.deepEqual(applyAt(work, remove({ kind: "bridges", name: "S1" })).actions, []);
});
