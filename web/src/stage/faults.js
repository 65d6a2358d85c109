// The marks of the faults that labs set: guards on ports, and links that work one way.
/** @import { Link, Shown, State, Tag } from "../types.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Group } from "./svg.js" */
/** @import { Wire } from "./wiring.js" */
import { guardsOf } from "../store/guards.js";
import { shorten } from "../words.js";
import { beside, degrees, translate } from "./geometry.js";
import { ownerOf } from "./layout.js";
import { joinGroups } from "./svg.js";
import { PORT_RADIUS } from "./wiring.js";

const SHIELD = "M0,-9L8,-6V0Q8,6 0,10Q-8,6 -8,0V-6Z";
export const ONE_WAY = "M-1,-10L-11,0L-1,10M11,-10L1,0L11,10";
const TRIPPED = { bpdu: "shut by", root: "blocked by" };

/** @type {(shown: Shown) => [string, import("../store/guards.js").Guard[]][]} */
const guardsByPort = (shown) => d3.groups(guardsOf(shown), ({ end }) => end);

/**
 * @param {Scene["arms"]} arms
 * @param {Shown} shown
 */
export const shieldsOf = (arms, shown) =>
  guardsByPort(shown).flatMap(([end, guards]) => {
    const arm = arms.get(end);
    if (!arm) return [];
    const box = { ...beside(arm.path.at(arm.socket + 4), -PORT_RADIUS - 9), width: 20, height: 22 };
    return [{ end, box, tripped: guards.some((guard) => guard.tripped) }];
  });

/**
 * A shield beside each guarded port: hollow while it is armed, and filled once it has tripped.
 * @param {Group} layer
 * @param {Scene} scene
 * @param {Shown} shown
 */
export function drawGuards(layer, scene, shown) {
  const shields = joinGroups(layer, shieldsOf(scene.arms, shown), (d) => d.end, ["path", "text"])
    .attr("class", (d) => `shield ${d.tripped ? "tripped" : "armed"}`)
    .attr("data-name", (d) => d.end)
    .attr("transform", (d) => translate(d.box));
  shields.select("path").attr("d", SHIELD);
  shields.select("text").text((d) => (d.tripped ? "!" : ""));
}

/** @type {(shown: Shown) => Tag[]} */
export const guardNotes = (shown) =>
  guardsByPort(shown).map(([end, guards]) => {
    const tripped = guards.find((guard) => guard.tripped);
    const lines = tripped ? [TRIPPED[tripped.kind], tripped.name] : guards.map(({ name }) => name);
    return { about: "port", name: end, lines, look: tripped ? "tripped" : "armed" };
  });

/**
 * Puts the arrowheads in the direction that still works, which is toward the end whose frames are lost.
 * @param {Wire} wire
 * @param {string} silentFrom
 */
export function oneWayPlace({ arms, bar }, silentFrom) {
  const { path, socket } = arms.find(({ end }) => end === silentFrom) ?? arms[0];
  const pose = path.at(bar ? (socket + path.length) / 2 : path.length);
  return `${translate(pose)} rotate(${degrees(pose)})`;
}

/**
 * "S2→S3 only", for a link that loses what one end sends.
 * @type {(state: State, link: Pick<Link, "ends" | "shared">, silentFrom: string) => string}
 */
export function oneWay(state, { ends, shared }, silentFrom) {
  const names = ends.map((end) => ownerOf(state, end).name);
  const nameAt = (/** @type {number} */ i) => (new Set(names).size < names.length ? ends[i] : shorten(names[i]));
  const lost = ends.indexOf(silentFrom);
  return shared ? `${nameAt(lost)} only hears` : `${nameAt(1 - lost)}→${nameAt(lost)} only`;
}
