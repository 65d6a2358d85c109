import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, GENERATORS } from "../src/gallery/generators.js";

/** @param {ReturnType<typeof generate>} scenario */
function hopsFromRoot({ bridges, links }) {
  const [root] = bridges.toSorted((a, b) => (a.priority ?? 32768) - (b.priority ?? 32768));
  const hops = new Map([[root.name, 0]]);
  for (const [name, depth] of hops) {
    const neighbours = links.filter(({ ends }) => ends.includes(name)).flatMap(({ ends }) => ends);
    for (const next of neighbours) if (!hops.has(next)) hops.set(next, depth + 1);
  }
  return hops;
}

for (const generator of GENERATORS) {
  test(`every size of ${generator.id} is connected, shallow enough to settle, and has room for each node`, () => {
    for (let size = generator.sizes.least; size <= generator.sizes.most; size++) {
      const scenario = generate(generator, size, size);
      const nodes = [...scenario.bridges, ...scenario.hosts];
      const hops = hopsFromRoot(scenario);
      assert.equal(scenario.bridges.length, size);
      assert.equal(scenario.hosts.length, 2, `hosts of ${size}`);
      assert.deepEqual([...hops.keys()].sort(), nodes.map(({ name }) => name).sort());
      assert.ok(Math.max(...scenario.bridges.map(({ name }) => hops.get(name) ?? NaN)) <= 10, `depth of ${size}`);
      const gaps = nodes.flatMap((a, i) => nodes.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
      assert.ok(Math.min(...gaps) >= 150, `gaps in ${size}`);
    }
  });
}

test("a seed always gives the same network, and another seed another", () => {
  const [random] = GENERATORS.filter(({ seeded }) => seeded);
  assert.deepEqual(generate(random, 12, 7), generate(random, 12, 7));
  assert.notDeepEqual(generate(random, 12, 7).links, generate(random, 12, 8).links);
});
