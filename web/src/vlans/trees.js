// Readings of a projected state that the stage, the inspector and the tools share.
/** @import { Bridge, Port, State } from "../types.js" */
import { isBlocked } from "../store/port-states.js";

/** The low 12 bits of a priority are the extended system ID. */
const PRIORITY_STEP = 4096;

/**
 * The priority as it was set, without the VLAN's number.
 * @param {Pick<Bridge, "priority">} bridge
 */
export const setPriorityOf = ({ priority }) => priority - (priority % PRIORITY_STEP);

/**
 * "32778 (32768 + VLAN 10)", where the priority holds a VLAN's number.
 * @param {Bridge} bridge
 */
export function spellPriority(bridge) {
  const vlan = bridge.priority - setPriorityOf(bridge);
  return vlan === 0 ? String(bridge.priority) : `${bridge.priority} (${setPriorityOf(bridge)} + VLAN ${vlan})`;
}

/**
 * The VLANs whose root a bridge believes that it is, when all are shown.
 * @type {(name: string, bridge: Bridge) => number[]}
 */
export const rootOf = (name, { trees = [] }) => trees.filter(({ root }) => root === name).map(({ vlan }) => vlan);

/**
 * What some ports, in series, do with each VLAN that they all carry.
 * @param {Port[]} ports
 */
export function fatesAt(ports) {
  /** @type {Record<"forwards" | "blocks" | "waits", number[]>} */
  const fates = { forwards: [], blocks: [], waits: [] };
  for (const vlan of ports[0]?.vlans ?? []) {
    if (!ports.every(({ vlans }) => vlans?.includes(vlan))) continue;
    const own = ports.map((port) => port.trees?.find((tree) => tree.vlan === vlan) ?? port);
    if (own.some(({ state }) => state === "disabled")) continue;
    if (own.every(({ state }) => state === "forwarding")) fates.forwards.push(vlan);
    else if (own.some((port) => isBlocked(port) || port.guard)) fates.blocks.push(vlan);
    else fates.waits.push(vlan);
  }
  return fates;
}

/**
 * What the priority tool shows and sets: the chosen VLAN's, if that has a tree of its own, or else the bridge's.
 * @param {State} state
 * @param {Bridge} bridge
 * @returns {{ value: number, vlan?: number }}
 */
export function priorityInView({ network }, bridge) {
  const value = setPriorityOf(bridge);
  if (!network.perVlan || bridge.outside) return { value };
  // Where VLAN 1 is the only one, there is no menu to choose it from.
  return { value, vlan: network.vlan ?? (value === bridge.basePriority ? undefined : 1) };
}
