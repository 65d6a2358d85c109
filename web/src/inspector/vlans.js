// What the sheets of bridges, ports, links and hosts add in a network with VLANs.
/** @import { Bridge, Host, Link, Port, State } from "../types.js" */
/** @import { Block } from "./sheet.js" */
import {
  halfTaggedOn,
  hasVlans,
  listVlans,
  nameVlans,
  portsOn,
  untaggedOn,
  untaggedVlan,
} from "../vlans/membership.js";
import { fatesAt, setPriorityOf, spellPriority } from "../vlans/trees.js";
import { facts } from "./parts.js";

const CHOOSE = "Choose a VLAN above the network to see the offers that decide its tree.";

/** @type {(vlans: number[]) => string | undefined} */
const listed = (vlans) => (vlans.length === 0 ? undefined : nameVlans(vlans, Infinity));

/** @type {(state: State, name: string, bridge: Bridge) => Block[]} */
export function bridgeVlans({ network }, name, bridge) {
  if (bridge.outside) {
    const text = `None of its ports carries VLAN ${network.vlan}, so it has no table for it, and passes none of its frames.`;
    return [{ kind: "text", text }];
  }
  if (bridge.trees?.some(({ root }) => root !== undefined)) {
    const rows = bridge.trees.map((tree) => [
      { text: String(tree.vlan) },
      { text: String(tree.priority), detail: `${setPriorityOf(tree)} + ${tree.vlan}` },
      { text: tree.root === name ? "itself" : (tree.root ?? "–") },
      tree.rootPort === undefined ? { text: "–" } : { text: `port ${tree.rootPort}`, detail: `cost ${tree.rootCost}` },
    ]);
    return [{ kind: "table", title: "Its trees", columns: ["VLAN", "priority", "root", "by"], rows, text: CHOOSE }];
  }
  if (bridge.priority === setPriorityOf(bridge)) return [];
  const text = `Its priority is ${spellPriority(bridge)}. Adding the VLAN's number gives it another ID in each tree, from one address.`;
  return [{ kind: "text", title: "Extended system ID", text }];
}

/** @type {(port: Port) => string} */
function describeMode(port) {
  const { trunk, native, vlans = [] } = port;
  if (!trunk)
    return `It is an access port in VLAN ${vlans[0]}. Its frames have no tag, and it drops those that have one.`;
  const untagged =
    untaggedVlan(port) === undefined
      ? `It drops untagged frames, as it does not allow its native VLAN, ${native}.`
      : `Those of its native VLAN, ${native}, have none.`;
  return `It is a trunk for ${nameVlans(vlans, Infinity)}. An 802.1Q tag gives each frame's VLAN. ${untagged}`;
}

/** @type {(state: State, port: Port) => Block[]} */
export function portVlans(state, port) {
  if (!hasVlans(state)) return [];
  const { trees = [] } = port;
  const rows = (trees.length > 1 ? trees : []).map(({ vlan, role, state: doing, cost, guard }) => [
    { text: String(vlan) },
    { text: role ?? "–", tone: role },
    { text: doing, detail: guard === "root" ? "by root guard" : undefined },
    { text: String(cost) },
  ]);
  return [
    { kind: "table", title: "In each tree", columns: ["VLAN", "role", "state", "cost"], rows, text: CHOOSE },
    { kind: "text", title: "VLANs", text: describeMode(port) },
  ];
}

/**
 * Whether data crosses a link, where that depends on the VLAN.
 * @type {(state: State, link: Link) => string | undefined}
 */
export function vlanCondition(state, link) {
  if (link.outside) return `It does not carry VLAN ${state.network.vlan}.`;
  const split = link.shared ? [] : halfTaggedOn(state, link);
  if (split.length > 0)
    return `Its ends cannot talk in ${nameVlans(split)}: one tags the frames, and the other does not.`;
  const mixed = portsOn(state, link).some((port) => port.state === "mixed");
  return mixed ? "Each VLAN has its own tree, which decides whether its data crosses." : undefined;
}

/** @type {(state: State, link: Link) => Block[]} */
export function linkVlans(state, link) {
  if (!hasVlans(state)) return [];
  const isAll = state.network.vlan === undefined && !link.shared;
  const { forwards, blocks, waits } = fatesAt(isAll ? portsOn(state, link) : []);
  const untagged = untaggedOn(state, link);
  const text = `Its ends put untagged frames into different VLANs (${listVlans(untagged)}), so frames leak between those.`;
  /** @type {Block[]} */
  const mismatch = untagged.length > 1 ? [{ kind: "text", title: "A mismatch", text }] : [];
  const fates = facts([
    ["Forwards", listed(forwards)],
    ["Blocks", listed(blocks)],
    ["Not yet open", listed(waits)],
  ]);
  return [fates, ...mismatch];
}

/** @type {(host: Host) => Block[]} */
export function hostVlans({ vlans }) {
  if (!vlans) return [];
  const text =
    vlans.length === 0
      ? "It is in no VLAN: no port on its link takes untagged frames."
      : `It is in ${nameVlans(vlans)}, and does not know it: the bridge's port decides. Only a router could take its frames to another VLAN.`;
  return [{ kind: "text", text }];
}
