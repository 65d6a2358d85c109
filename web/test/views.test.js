import assert from "node:assert/strict";
import { test } from "node:test";
import { EMPTY_STATE } from "../src/store/store.js";
import { readKnowledge, readTable } from "../src/views/bridge.js";
import { VIEWS } from "../src/views/catalogue.js";
import { broadcastDomains, collisionDomains, readBroadcasts, readCollisions } from "../src/views/domains.js";
import { loadsOf, readLoad } from "../src/views/load.js";
import { pathsBetween, readPath } from "../src/views/path.js";
import { logicalTree, readTree } from "../src/views/tree.js";

const PORTS = {
  R: { role: "root", state: "forwarding" },
  D: { role: "designated", state: "forwarding" },
  B: { role: "blocked", state: "blocking" },
  r: { role: "root", state: "listening" },
  d: { role: "designated", state: "listening" },
  X: { role: "disabled", state: "disabled" },
  F: { state: "forwarding" },
};

/** Links as `{ L1: "S1:1/D S2:1/R" }`. A letter of PORTS follows each port, and anything else is a host. */
function network(links, rootOf = () => "S1") {
  const state = structuredClone(EMPTY_STATE);
  for (const [name, text] of Object.entries(links)) {
    const ends = text.split(" ").map((word) => {
      const [end, letter] = word.split("/");
      const [bridge, number] = end.split(":");
      if (letter) {
        state.ports[end] = { bridge, number: Number(number), ...PORTS[letter] };
        const root = letter === "F" ? undefined : rootOf(bridge);
        state.bridges[bridge] = { on: true, priority: 32768, mac: bridge, root, rootCost: root === bridge ? 0 : 19 };
      } else state.hosts[end] = {};
      return end;
    });
    state.links[name] = { ends, shared: ends.length !== 2, status: "up" };
  }
  return state;
}

const TRIANGLE = {
  L12: "S1:1/D S2:1/R",
  L13: "S1:2/D S3:1/R",
  L23: "S2:2/D S3:2/B",
  LA: "S2:3/D A",
  Hub: "S3:3/D B C",
  LD: "S3:4/D D",
};
const recast = (change) => Object.fromEntries(Object.entries(TRIANGLE).map(([name, text]) => [name, change(text)]));
const NO_TREE = recast((text) => text.replace(/\/./g, "/F"));
const OPENING = recast((text) => text.replace(/\/[RD]/g, (letter) => letter.toLowerCase()));
const PARALLEL = { L1: "S1:1/D S2:1/R", L2: "S1:2/D S2:2/B", LA: "A S1:3/D", LB: "B S2:3/D" };

const linksOf = (hops) => hops?.map(({ link }) => link).join(" ");
const loads = (state) => Object.fromEntries(loadsOf(state).loads);

function silenced(link) {
  const state = network(TRIANGLE);
  state.links[link].status = "silent";
  return state;
}

test("a path goes round by the root, past the blocked short cut", () => {
  const { taken, shortest } = pathsBetween(network(TRIANGLE), "A", "B");
  assert.equal(linksOf(taken), "LA L12 L13 Hub");
  assert.equal(linksOf(shortest), "LA L23 Hub");
  assert.deepEqual(taken[3].ends, ["S3:3", "B"]);
  assert.equal(readPath(network(TRIANGLE), { from: "B", to: "C" }).figure, "1 link; the shortest has 1");
});

test("a blocked parallel link is no shorter", () => {
  const { taken, shortest } = pathsBetween(network({ ...PARALLEL, L1: PARALLEL.L2, L2: PARALLEL.L1 }), "A", "B");
  assert.equal(linksOf(taken), "LA L2 LB");
  assert.equal(shortest, taken);
});

test("no path is drawn through a loop, a silent link, or ports that do not forward yet", () => {
  for (const [state, figure, words] of [
    [network(NO_TREE), "No single path", /form a loop/],
    [silenced("L13"), "No path now", /still blocked/],
    [network(OPENING), "No path now", /do not forward yet/],
    [silenced("LA"), "No path", /No working cables/],
  ]) {
    const reading = readPath(state, { from: "A", to: "B" });
    assert.equal(reading.figure, figure);
    assert.match(reading.sentence, words);
    assert.ok(!reading.marks?.bands.some(({ look }) => look === "taken"));
  }
});

test("a stale row on the path is pointed out", () => {
  const state = { ...network(TRIANGLE), entries: { 1: { bridge: "S2", host: "B", port: 2 } } };
  assert.match(readPath(state, { from: "A", to: "B" }).sentence, /S2's table has B on port 2/);
  state.entries[1].port = 1;
  assert.equal(readPath(state, { from: "A", to: "B" }).bad, false);
});

test("a link carries the pairs that it separates, and a hub also those that are on it", () => {
  assert.deepEqual(loads(network(TRIANGLE)), { L12: 3, L13: 3, L23: 0, LA: 3, Hub: 5, LD: 3 });
  assert.deepEqual(loads(network(PARALLEL)), { L1: 1, L2: 0, LA: 1, LB: 1 });
  assert.deepEqual(loads(silenced("L13")), { L12: 0, L13: 0, L23: 0, LA: 0, Hub: 3, LD: 2 });
  assert.match(readLoad(silenced("L13")).sentence, /No path for 3 pairs/);
  assert.deepEqual(loads(network(OPENING)), { L12: 0, L13: 0, L23: 0, LA: 0, Hub: 1, LD: 0 });
});

test("a loop's load has no limit, but only in its own part", () => {
  const state = network({ Loop: "S1:1/F S1:2/F", Hub: "S1:3/F A B", Apart: "C D" });
  assert.deepEqual(loads(state), { Loop: Infinity, Hub: Infinity, Apart: 1 });
  assert.equal(readLoad(state).figure, "No limit to the load");
});

test("each working link is a collision domain, blocked or not", () => {
  assert.equal(readCollisions(network(TRIANGLE)).figure, "6 collision domains");
  assert.match(readCollisions(network(TRIANGLE)).sentence, /1 hub \+ 5 cables/);
  const off = network({ L1: "S1:1/X S2:1/X", LA: "A S1:2/X", Hub: "S1:3/X B C", Lan: "S2:2/D" });
  assert.deepEqual(collisionDomains(off), ["Hub", "Lan"]);
});

test("only missing cables divide a broadcast domain", () => {
  assert.equal(broadcastDomains(network(NO_TREE)).length, 1);
  assert.equal(readBroadcasts(network(OPENING)).figure, "1 broadcast domain");
  assert.match(readBroadcasts(network(OPENING)).sentence, /into 3 groups/);
  assert.doesNotMatch(readBroadcasts(network(TRIANGLE)).sentence, /groups/);
  const apart = network({ ...PARALLEL, L1: "S1:1/X S2:1/X", L2: "S1:2/X S2:2/X" });
  assert.deepEqual(broadcastDomains(apart), [["LA"], ["LB"]]);
});

test("the tree hangs from its root, without blocked ends", () => {
  for (const links of [TRIANGLE, OPENING]) {
    const tree = logicalTree(network(links));
    assert.deepEqual(Object.keys(tree.links), ["L12", "L13", "LA", "Hub", "LD"]);
    assert.deepEqual(Object.fromEntries(tree.scenario.bridges.map(({ name, y }) => [name, y])), {
      S1: 0,
      S2: 180,
      S3: 180,
    });
  }
  assert.deepEqual(logicalTree(network({ Hub: "S1:1/D S2:1/R S2:2/B" })).links.Hub.ends, ["S1:1", "S2:1"]);
  assert.equal(readTree(network(NO_TREE)).figure, "No tree");
});

test("at the start of an election, each bridge is a tree of its own", () => {
  const start = network(
    recast((text) => text.replace(/\/./g, "/d")),
    (bridge) => bridge,
  );
  assert.deepEqual(Object.keys(logicalTree(start).links), ["LA", "Hub", "LD"]);
  assert.match(readTree(start).sentence, /^3 bridges each believe/);
});

test("a table reads by host or by port, and a bridge knows only its own ports", () => {
  const state = {
    ...network(TRIANGLE),
    entries: {
      1: { bridge: "S3", host: "C", port: 3 },
      2: { bridge: "S3", host: "B", port: 3, static: true },
      3: { bridge: "S2", host: "A", port: 3 },
    },
    reasons: { "S3:2": { heard: "root S1 · cost 19 · from S2" }, "S2:1": { heard: "root S1 · cost 0 · from S1" } },
  };
  const names = new Map([["S3:3", "Gi0/3"]]);
  const rows = (by) => readTable(state, { bridge: "S3", by }, names).table.map((row) => row.join(": "));
  assert.deepEqual(rows("host"), ["host: port", "A: unknown", "B: 3 (Gi0/3), static", "C: 3 (Gi0/3)", "D: unknown"]);
  assert.deepEqual(rows("port"), ["port: hosts", "1: –", "2: –", "3 (Gi0/3): B (static), C", "4: –"]);
  const { marks, table } = readKnowledge(state, { bridge: "S3" }, names);
  assert.deepEqual(table[2], ["2", "root S1 · cost 19 · from S2", "–"]);
  assert.deepEqual(
    marks.tags.map(({ name }) => name),
    ["S3:2"],
  );
  assert.deepEqual(
    marks.bands.flatMap(({ ends }) => ends),
    ["S3:1", "S3:2", "S3:3", "S3:4"],
  );
});

test("every view has words for an empty network", () => {
  for (const { read } of VIEWS) {
    assert.match(read(EMPTY_STATE, { bridge: "", from: "", to: "", by: "host" }, new Map()).figure, /^(No|0) /);
  }
});
