/** @import { Story } from "../src/types.js" */

/**
 * Each story's network is the YAML file named after its ID. The server writes the captions, from what happens.
 * @type {Story[]}
 */
export const STORIES = [
  {
    id: "flooding",
    title: "Flooding and learning",
    intro: "A sends a frame to B, but no bridge knows yet where B is. Watch each table fill as frames go by.",
    start: 0,
    layers: ["tables"],
  },
  {
    id: "storm",
    title: "Loop storm",
    intro: "Spare links make loops, and nothing in a frame says when to stop. A sends just one broadcast.",
    start: 0,
    layers: ["tables", "timers", "chart"],
    remedy: {
      label: "Turn STP on",
      protocol: "stp",
      // Two forward delays, and a little more.
      then: [{ do: "send", from: "A", to: "broadcast", after: 32 }],
    },
  },
  {
    id: "tree",
    title: "Tree formation",
    intro:
      "Each bridge starts by claiming to be the root. By trading messages called BPDUs, they agree on the lowest ID, and block the port that would close the loop.",
    start: 0,
    layers: ["ids", "bpdus", "timers"],
  },
  {
    id: "recovery",
    title: "Timeout recovery",
    intro: "The tree stands, and A probes B every second. Then a link goes silent, and only a timer can find that out.",
    start: 70,
    layers: ["bpdus", "timers"],
  },
];
