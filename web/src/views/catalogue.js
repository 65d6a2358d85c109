/** @import { View } from "./view.js" */
import { readKnowledge, readTable } from "./bridge.js";
import { readBroadcasts, readCollisions } from "./domains.js";
import { readLoad } from "./load.js";
import { readPath } from "./path.js";
import { readTree } from "./tree.js";

/** @type {View[]} */
export const VIEWS = [
  { id: "tree", title: "Cabling and tree", asks: [], read: readTree },
  { id: "bridge", title: "What one bridge knows", asks: ["bridge"], read: readKnowledge },
  { id: "table", title: "A table, by host or port", asks: ["bridge", "by"], read: readTable },
  { id: "path", title: "Path between two hosts", asks: ["from", "to"], read: readPath },
  { id: "load", title: "Load on each link", asks: [], read: readLoad },
  { id: "collision", title: "Collision domains", asks: [], read: readCollisions },
  { id: "broadcast", title: "Broadcast domains", asks: [], read: readBroadcasts },
];
