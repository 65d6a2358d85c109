/** @import { Drawer, Saved } from "../src/saved/shelf.js" */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Shelf } from "../src/saved/shelf.js";

/** @returns {Drawer} */
function drawer() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** @type {(title: string) => Saved} */
const work = (title) => ({ scenario: { title }, actions: [], time: 0, start: 0, layers: [], about: {} });

/** @type {(shelf: Shelf) => unknown[]} */
const titles = (shelf) =>
  shelf
    .list()
    .map(({ scenario }) => scenario.title)
    .sort();

function twoTabsOnOneNetwork() {
  const storage = drawer();
  const [one, other] = [new Shelf(() => storage), new Shelf(() => storage)];
  one.put("a", work("first"));
  return { one, other, own: other.claim(other.list()[0]).about.own ?? "" };
}

test("two tabs that edit one network keep a version each", () => {
  const { one, other, own } = twoTabsOnOneNetwork();
  one.put("a", work("one's"));
  other.put(own, work("other's"));
  other.put(own, work("other's next"));
  one.put("a", work("one's next"));
  assert.deepEqual(titles(one), ["one's next", "other's next"]);
});

test("a tab that only watches neither overwrites nor copies", () => {
  const { one, other, own } = twoTabsOnOneNetwork();
  one.put("a", work("edited"));
  other.put(own, { ...work("first"), time: 9 });
  assert.deepEqual(titles(other), ["edited"]);
});

test("blocked or full storage is reported, and the network stays in reach", () => {
  const refuse = () => assert.fail("refused");
  for (const shelf of [new Shelf(refuse), new Shelf(() => ({ ...drawer(), setItem: refuse }))]) {
    assert.equal(shelf.put("a", work("mine")), false);
    assert.deepEqual(titles(shelf), ["mine"]);
    shelf.remove("a");
    assert.deepEqual(titles(shelf), []);
  }
});

test("damaged records are passed over", () => {
  const storage = drawer();
  ["{", "null", "{}"].forEach((text, i) => storage.setItem(`loopfree.network.${i}`, text));
  const shelf = new Shelf(() => storage);
  shelf.put("a", work("mine"));
  assert.deepEqual(titles(shelf), ["mine"]);
});
