// What the sheets say of the faults that labs set.
/** @import { Bridge, Link, Shown } from "../types.js" */
/** @import { Block } from "./sheet.js" */
import { guardsOf } from "../store/guards.js";
import { seconds } from "../words.js";

const GUARDS = {
  bpdu: {
    armed: "Only hosts belong here. If a BPDU arrives, the port shuts down.",
    tripped:
      "A BPDU arrived, so a bridge is where only hosts belong. The port stays shut until you unplug it and plug it in again.",
  },
  root: {
    armed: "The root must never lie this way. If a better offer than the port's own arrives, it blocks.",
    tripped:
      "A better offer than the port's own arrived, which would have changed the tree. It blocks instead, and opens by itself once such offers stop.",
  },
};

/** @type {(shown: Shown, ends: string[]) => Block[]} */
export const guardBlocks = (shown, ends) =>
  guardsOf(shown)
    .filter(({ end }) => ends.includes(end))
    .map(({ end, kind, name, tripped }) => ({
      kind: "text",
      title: `${end}: ${name} ${tripped ? "has tripped" : "is armed"}`,
      text: GUARDS[kind][tripped ? "tripped" : "armed"],
    }));

/** @type {(shown: Shown, name: string, bridge: Bridge) => Block[]} */
export function stpOff({ scenario }, name, { stp }) {
  if (stp !== false) return [];
  const bpdus = scenario?.bridges?.find((bridge) => bridge.name === name)?.dropBpdus
    ? "It drops BPDUs, so its neighbours cannot see a loop that runs through it, and none of them blocks."
    : "It floods BPDUs like any other frame, so its neighbours hear each other through it, and can still block a loop.";
  return [
    { kind: "text", title: "Its STP is off", text: `It sends no BPDUs, and every port that is up forwards. ${bpdus}` },
  ];
}

/** @type {(link: Link) => string} */
export const oneWayCondition = ({ silentFrom, since = 0 }) =>
  `Since ${seconds(since)} it has lost all that ${silentFrom} sends, while the other direction works. Its ends still have a ` +
  `signal. A port that blocked because of BPDUs from ${silentFrom} no longer hears them, so it opens, and can close a loop.`;
