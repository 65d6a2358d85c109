/** @import { Store } from "../store/store.js" */
import { byId } from "../dom.js";
import { BADGE, drawBadges } from "../stage/ports.js";
import { joinGroups } from "../stage/svg.js";

const KEYS = [
  { text: "root port", role: "root", state: "forwarding" },
  { text: "designated", role: "designated", state: "forwarding" },
  { text: "blocked", role: "blocked", state: "blocking" },
  { text: "listening", role: "designated", state: "listening" },
  { text: "learning", role: "designated", state: "learning" },
  { text: "forwarding", role: "designated", state: "forwarding" },
];

/**
 * The key to the ports' badges, shown when they have roles.
 * @param {Store} store
 */
export function showLegend(store) {
  const legend = byId("legend", HTMLElement);
  for (const { text, ...port } of KEYS) {
    const item = d3.select(legend).append("li");
    const icon = item.append("svg").attr("viewBox", "-15 -15 30 30").attr("aria-hidden", true).append("g");
    drawBadges(joinGroups(icon, [{ port: { ...port, number: 1 } }], () => text, BADGE));
    item.append("span").text(text);
  }
  store.watch(["state"], ({ state }) => (legend.hidden = !Object.values(state.ports).some((port) => port.role)));
}
