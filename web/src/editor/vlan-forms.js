// The fields for VLANs, and for the faults that labs set.
/** @import { BridgeSpec, PortSpec, State } from "../types.js" */
/** @import { Field, Section } from "./fields.js" */
import { hasVlans } from "../vlans/membership.js";
import { setPriorityOf } from "../vlans/trees.js";
import { setPort } from "./edits.js";
import { choice, flag, number, priorities, text } from "./fields.js";
import * as edits from "./vlan-edits.js";

const MODES = [
  ["access", "Access"],
  ["trunk", "Trunk"],
];
const STP = [
  ["on", "On"],
  ["pass", "Off, passes BPDUs on"],
  ["drop", "Off, drops BPDUs"],
];

/** @type {(spec: BridgeSpec) => Field} */
export function stpField({ name, stp, dropBpdus }) {
  const mode = stp === false ? (dropBpdus ? "drop" : "pass") : "on";
  return choice("stp", "Spanning tree", mode, (value) => edits.setStp(name, value), { options: STP });
}

/** @type {(end: string, n: number, spec: PortSpec) => Field[]} */
export function switchportFields(end, n, { vlan = 1, trunk, native = 1, bpduGuard = false, rootGuard = false }) {
  const mode = choice(`mode-${n}`, "Mode", trunk ? "trunk" : "access", (value) => edits.setMode(end, value), {
    options: MODES,
  });
  const vlans = trunk
    ? [
        number(`native-${n}`, "Native VLAN", native, (value) => setPort(end, { native: value })),
        text(`allowed-${n}`, "Allowed VLANs", [trunk].flat().join(", "), (list) => edits.setAllowed(end, list), {
          help: "Such as 1, 10-12, or all",
        }),
      ]
    : [number(`vlan-${n}`, "VLAN", vlan, (value) => setPort(end, { vlan: value }))];
  return [
    mode,
    ...vlans,
    flag(`bpdu-guard-${n}`, "BPDU guard", bpduGuard, (value) => setPort(end, { bpduGuard: value }), {
      help: "Shuts the port if a BPDU arrives",
    }),
    flag(`root-guard-${n}`, "Root guard", rootGuard, (value) => setPort(end, { rootGuard: value }), {
      help: "Blocks the port while a better offer arrives",
    }),
  ];
}

/**
 * What a bridge and its ports may set apart in each VLAN's tree: the chosen VLAN's, or else that of each.
 * @param {State} state with all VLANs
 * @param {BridgeSpec} spec
 * @param {number | undefined} chosen
 * @returns {Section[]}
 */
export function vlanSections(state, spec, chosen) {
  const { name } = spec;
  const { trees = [], priority: base } = state.bridges[name];
  const ports = Object.entries(state.ports).filter(([, port]) => port.bridge === name);
  const usual = (/** @type {number} */ step) => ({ options: [["", "as above"], ...priorities(step)] });
  // A lone VLAN 1 needs no settings of its own, unless it has some.
  return (hasVlans(state) || spec.vlans ? trees : [])
    .filter(({ vlan }) => vlan === (chosen ?? vlan))
    .map(({ vlan, ...tree }) => {
      const priority = spec.vlans?.[vlan] || setPriorityOf(tree) !== base ? setPriorityOf(tree) : "";
      const setPriority = (/** @type {string} */ value) => edits.setVlanPriority(name, vlan, value);
      const portFields = ports.flatMap(([end, { number: n, trees: own }]) => {
        const port = own?.find((each) => each.vlan === vlan);
        if (!port) return [];
        const rank = spec.ports?.[n]?.vlans?.[vlan]?.priority ?? "";
        const setRank = (/** @type {string} */ value) => edits.setPortInVlan(end, vlan, { priority: value });
        return [
          number(`cost-${n}-in-${vlan}`, `Port ${n} cost`, port.cost, (cost) => edits.setVlanCost(end, vlan, cost)),
          choice(`priority-${n}-in-${vlan}`, `Port ${n} priority`, rank, setRank, usual(16)),
        ];
      });
      return {
        id: `vlan-${vlan}`,
        title: `In VLAN ${vlan}'s tree`,
        note: "Clear a cost to use the port's own.",
        fields: [
          choice(`bridge-priority-in-${vlan}`, "Bridge priority", priority, setPriority, usual(4096)),
          ...portFields,
        ],
      };
    });
}
