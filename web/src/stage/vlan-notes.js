/** @import { Port, Shown, State, Tag } from "../types.js" */
import { lookUp } from "../store/reducer.js";
import { hasVlans, listVlans } from "../vlans/membership.js";
import { fatesAt } from "../vlans/trees.js";

/** @type {(port: Port) => string} */
function modeOf({ trunk, native, vlans = [] }) {
  if (!trunk) return `access ${vlans[0]}`;
  return `trunk ${listVlans(vlans)}${native === 1 ? "" : ` · native ${native}`}`;
}

/** @type {(state: State, ports: Port[]) => string[]} */
function fateLines({ network }, ports) {
  if (network.vlan !== undefined || !ports.some(({ trunk, role }) => trunk && role)) return [];
  const { forwards, blocks } = fatesAt(ports);
  return Object.entries({ forwards, blocks })
    .filter(([, vlans]) => vlans.length > 0)
    .map(([fate, vlans]) => `${fate} ${listVlans(vlans)}`);
}

/**
 * What each link carries and, when all VLANs are shown, which of them it forwards and blocks. One note speaks for a
 * cable whose ends are set alike.
 * @param {Shown} shown
 * @returns {Tag[]}
 */
export function vlanNotes({ state, marks }) {
  if (!hasVlans(state) || marks) return [];
  return Object.entries(state.links).flatMap(([name, { ends, shared, outside }]) => {
    const own = ends.filter((end) => lookUp(state.ports, end));
    const ports = own.map((end) => state.ports[end]);
    const modes = [...new Set(ports.map(modeOf))];
    const look = `${ports.some(({ trunk }) => trunk) ? "trunk" : "access"}${outside ? " outside" : ""}`;
    /** @type {(about: Tag["about"], name: string, lines: string[]) => Tag[]} */
    const note = (about, id, lines) => (lines.length > 0 ? [{ about, name: id, lines, look }] : []);
    if (shared) return own.flatMap((end, i) => note("port", end, [modeOf(ports[i]), ...fateLines(state, [ports[i]])]));
    if (ports.length < 2) return note("link", name, modes);
    if (modes.length < 2) return note("link", name, [...modes, ...fateLines(state, ports)]);
    return [...note("link", name, fateLines(state, ports)), ...own.flatMap((end, i) => note("port", end, [modes[i]]))];
  });
}
