/** @import { Marks, State } from "../types.js" */
/** @import { Reading } from "./view.js" */
import { count } from "../words.js";
import { cabling, forwarding, liveEnds, namesOf, partsOf } from "./graph.js";

const SHADES = 4;

/**
 * Each working link is one collision domain, since a bridge's port ends one and a hub does not.
 * @param {State} state
 * @returns {string[]} links
 */
export const collisionDomains = (state) => Object.keys(state.links).filter((link) => liveEnds(state, link).length > 0);

/**
 * Bridges pass broadcasts on, so all that working cables join is one broadcast domain.
 * @param {State} state
 * @returns {string[][]} the links of each
 */
export const broadcastDomains = (state) =>
  partsOf(cabling(state))
    .filter(({ steps }) => steps.size > 1)
    .map(({ steps }) => namesOf("links", steps.keys()));

/** @type {(state: State, domains: string[][], prefix: string, width: number) => Marks} */
function shade(state, domains, prefix, width) {
  const marked = domains.flatMap((links, i) => links.map((link) => ({ link, i, look: `shade-${i % SHADES}` })));
  return {
    bands: marked.map(({ link, look }) => {
      const ends = liveEnds(state, link);
      return { link, look: `domain ${look}`, width, ...(ends.length < state.links[link].ends.length && { ends }) };
    }),
    tags: marked.map(({ link, i }) => ({ about: "link", name: link, lines: [`${prefix}${i + 1}`] })),
  };
}

/**
 * @param {State} state
 * @returns {Reading}
 */
export function readCollisions(state) {
  const links = collisionDomains(state);
  const hubs = links.filter((link) => state.links[link].shared).length;
  const dead = Object.keys(state.links).length - links.length;
  const sentence =
    `Each bridge port ends a domain, even a blocked one: ${count(hubs, "hub")} + ${count(links.length - hubs, "cable")}. ` +
    "A cable counts as one, as in exams, though in full duplex nothing can collide on it." +
    (dead > 0 ? ` Not counted: ${count(dead, "dead link")}.` : "");
  const domains = links.map((link) => [link]);
  return { figure: count(links.length, "collision domain"), sentence, marks: shade(state, domains, "CD ", 36) };
}

/**
 * @param {State} state
 * @returns {Reading}
 */
export function readBroadcasts(state) {
  const domains = broadcastDomains(state);
  const [now, cabled] = [forwarding(state), cabling(state)].map(
    (graph) => partsOf(graph).filter(({ steps }) => namesOf("hosts", steps.keys()).length > 0).length,
  );
  const split = now > cabled ? ` For now, ports that do not forward split the hosts into ${now} groups.` : "";
  return {
    figure: count(domains.length, "broadcast domain"),
    sentence: `Bridges and hubs pass broadcasts on, so all that working cables join is one domain. Only a router or VLANs would divide it.${split}`,
    marks: shade(state, domains, "BD ", 64),
  };
}
