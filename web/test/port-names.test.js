import assert from "node:assert/strict";
import { test } from "node:test";
import { abbreviate } from "../src/store/port-names.js";

test("a shortened port name keeps what tells it from its neighbours", () => {
  const names = ["GigabitEthernet1/0/24", "Ethernet0/1", "swp49s0", "Port10", "uplink to core 2"];
  assert.deepEqual(names.map(abbreviate), ["Gi1/0/24", "Et0/1", "swp49s0", "Port10", "…to core 2"]);
});
