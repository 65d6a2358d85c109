// Views read one VLAN's network. These put a view's question to the right one when all VLANs are shown.
/** @import { State } from "../types.js" */
/** @import { View } from "./view.js" */
import { carriedVlans, halfTaggedOn, nameVlans, untaggedOn } from "../vlans/membership.js";
import { acrossVlans, inVlan } from "../vlans/projection.js";

/** @typedef {View["read"]} Read */

const CHOOSE = { figure: "Choose a VLAN", sentence: "This view differs from one VLAN to the next. Pick one above." };

/** @type {(state: State) => boolean} */
const showsAll = ({ whole, network }) => whole !== undefined && network.vlan === undefined;

/**
 * The network of each VLAN that is shown.
 * @type {(state: State) => State[]}
 */
export const networksOf = (state) =>
  showsAll(state) ? carriedVlans(state).map((vlan) => inVlan(state.whole ?? state, vlan)) : [state];

/** @type {(read: Read) => Read} */
export const ofOneVlan = (read) => (state, subject, names) => (showsAll(state) ? CHOOSE : read(state, subject, names));

/** @type {(read: Read) => Read} */
export const ofOneTree = (read) => (state, subject, names) =>
  (state.network.perVlan ? ofOneVlan(read) : read)(state, subject, names);

/** @type {(read: Read) => Read} For what VLANs do not change. */
export const ofTheCabling = (read) => (state, subject, names) =>
  read(state.whole ? acrossVlans(state.whole) : state, subject, names);

/** @type {(read: Read) => Read} Two hosts talk in the VLAN that they share, whichever is shown. */
export const ofTheHostsVlan = (read) => (state, subject, names) => {
  const { from, to } = subject;
  const [own, other] = [from, to].map((host) => state.hosts[host]?.vlans ?? []);
  if (!state.whole || own.length === 0 || other.length === 0) return read(state, subject, names);
  const shared = own.find((vlan) => other.includes(vlan));
  if (shared === undefined) {
    const sentence = `${from} is in ${nameVlans(own)}, and ${to} in ${nameVlans(other)}. Only a router should join them.`;
    return { figure: "In different VLANs", sentence };
  }
  const reading = read(inVlan(state.whole, shared), subject, names);
  return { ...reading, sentence: `VLAN ${shared}: ${reading.sentence}` };
};

/**
 * The hosts whose path shows until others are chosen: the first that is shown, and the last that it can talk to.
 * @param {State} state
 * @param {string} [chosen] where the path starts
 */
export function usualPair({ hosts }, chosen) {
  const names = Object.keys(hosts);
  const from = names.find((name) => name === chosen) ?? names.find((name) => !hosts[name].outside) ?? names[0];
  const others = names.filter((name) => name !== from);
  const peers = others.filter((name) => hosts[name].vlans?.some((vlan) => hosts[from].vlans?.includes(vlan)));
  return { from, to: peers.at(-1) ?? others.at(-1) };
}

/**
 * What views leave out, as they take each link to work both ways and within a VLAN.
 * @param {State} state
 */
export function caveats(state) {
  const links = Object.entries(state.links);
  const oneWay = links.filter(([, link]) => link.silentFrom !== undefined).map(([name]) => name);
  const leaking = links.filter(([, link]) => untaggedOn(state, link).length > 1).map(([name]) => name);
  const halfTagged = links.flatMap(([name, link]) => {
    const split = halfTaggedOn(state, link);
    if (split.length === 0) return [];
    return link.shared
      ? `Left out: only some ports on ${name} tag ${nameVlans(split)}.`
      : `${name} does not count for ${nameVlans(split)}: one end tags, and the other does not.`;
  });
  return [
    ...halfTagged.slice(0, 3),
    ...(oneWay.length > 0
      ? [`Left out: frames still cross ${oneWay.join(", ")} one way, which can close a loop.`]
      : []),
    ...(leaking.length > 0 ? [`Left out: a mismatch on ${leaking.join(", ")} leaks frames between VLANs.`] : []),
  ];
}
