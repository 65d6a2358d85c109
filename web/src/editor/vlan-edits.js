// Edits of VLANs, and of the faults that labs set.
/** @import { Edit, Plan } from "./edits.js" */
import { Impossible, setFields, setPort, withFields } from "./edits.js";
import { portAt } from "./network.js";

/** As many as the server takes, so that a range cannot grow without bound. */
const MOST_VLANS = 128;

/** @type {(plan: Plan, name: string | undefined) => import("../types.js").BridgeSpec | undefined} */
const bridgeIn = ({ scenario }, name) => scenario.bridges.find((bridge) => bridge.name === name);

/** @type {(plan: Plan, end: string) => import("../types.js").PortSpec} */
function portIn(plan, end) {
  const port = portAt(plan.scenario, end);
  return (port && bridgeIn(plan, port.bridge)?.ports?.[port.number]) ?? {};
}

/**
 * Sets one VLAN's fields, and drops a VLAN that has none left.
 * @type {(vlans: Record<string, object> | undefined, vlan: number, fields: object) => object}
 */
function withVlan(vlans, vlan, fields) {
  const own = withFields(vlans?.[vlan], fields);
  return withFields(vlans, { [vlan]: Object.keys(own).length > 0 ? own : "" });
}

/** @type {(end: string, mode: string) => Edit} The untagged VLAN stays what it was. */
export const setMode = (end, mode) => (plan) => {
  const { vlan = "", native = vlan } = portIn(plan, end);
  const fields = mode === "trunk" ? { trunk: "all", native, vlan: "" } : { vlan: native, trunk: "", native: "" };
  return setPort(end, fields)(plan);
};

/** @type {(end: string, list: string) => Edit} The list is as on a switch: `1, 10-12`, or `all`. */
export const setAllowed = (end, list) => (plan) => {
  if (/^(all)?$/i.test(list)) return setPort(end, { trunk: "all" })(plan);
  const items = list.replace(/\s*[-–]\s*/g, "-").match(/[^\s,]+/g) ?? [];
  const trunk = items.flatMap((item) => {
    const [first, last] = /^(\d+)-(\d+)$/.exec(item)?.slice(1).map(Number) ?? [];
    if (first === undefined) return [item];
    if (last < first || last - first >= MOST_VLANS) {
      throw new Impossible(`“${item}” must run upward, over at most ${MOST_VLANS} VLANs. For every VLAN, write “all”.`);
    }
    return Array.from({ length: last - first + 1 }, (_, i) => String(first + i));
  });
  return setPort(end, { trunk })(plan);
};

/** @type {(bridge: string, vlan: number, value: string) => Edit} No event drops an override. */
export const setVlanPriority = (bridge, vlan, value) => (plan) => {
  const vlans = withVlan(bridgeIn(plan, bridge)?.vlans, vlan, { priority: value });
  const edited = setFields({ kind: "bridges", name: bridge }, { vlans })(plan);
  return value === "" ? edited : { ...edited, live: { events: [{ do: "priority", bridge, value, vlan }] } };
};

/** @type {(end: string, vlan: number, fields: object) => Edit} */
export const setPortInVlan = (end, vlan, fields) => (plan) =>
  setPort(end, { vlans: withVlan(portIn(plan, end).vlans, vlan, fields) })(plan);

/** @type {(port: string, vlan: number, value: string) => Edit} */
export const setVlanCost = (port, vlan, value) => (plan) => {
  const edited = setPortInVlan(port, vlan, { cost: value })(plan);
  return value === "" ? edited : { ...edited, live: { events: [{ do: "cost", port, value, vlan }] } };
};

/** @type {(name: string, mode: string) => Edit} The mode is `on`, or what it does with BPDUs: `pass` or `drop`. */
export const setStp = (name, mode) =>
  setFields({ kind: "bridges", name }, { stp: mode === "on" ? "" : false, dropBpdus: mode === "drop" || "" });
