// The lecture versions' messages. The server writes them as (root, distance, sender), with bridges' names.
/** @import { Bridge, Shown, State } from "./types.js" */
import { protocolOf } from "./protocols.js";
import { literal } from "./words.js";

const FORM = "(root, distance, sender)";

/**
 * How the user has chosen to see messages.
 * @typedef {object} Notation
 * @property {(text: string) => string} restate rewrites every message in a text
 * @property {(name: string) => string} id a bridge, as a message names it
 * @property {<T>(fields: T[]) => T[]} order takes root, distance, sender and any further fields
 */

/** @type {Notation} */
const AS_SENT = { restate: (text) => text, id: (name) => name, order: (fields) => fields };

/** @type {{ bridges?: State["bridges"], layers?: Shown["layers"], notation: Notation }} */
let latest = { notation: AS_SENT };

/**
 * The same object for as long as the choices and the bridges stay the same.
 * @param {Pick<Shown, "state" | "layers">} shown
 */
export function notationOf({ state: { bridges }, layers }) {
  const [senderFirst, short] = [layers.includes("sender-first"), layers.includes("short-ids")];
  if (!senderFirst && !short) return AS_SENT;
  if (latest.bridges !== bridges || latest.layers !== layers) {
    latest = { bridges, layers, notation: notation(bridges, senderFirst, short) };
  }
  return latest.notation;
}

/** @param {Pick<Shown, "state" | "layers">} shown */
export const showsShortIds = ({ state, layers }) =>
  layers.includes("short-ids") && Boolean(protocolOf(state.network.protocol)?.rounds);

/**
 * Numbers the bridges from 1 in the order of their IDs, so that the lowest still wins.
 * @param {Record<string, Bridge>} bridges
 */
function shortIds(bridges) {
  const ranked = Object.entries(bridges).sort(([, a], [, b]) => a.priority - b.priority || (a.mac < b.mac ? -1 : 1));
  return new Map(ranked.map(([name], i) => [name, String(i + 1)]));
}

/** @type {(bridges: Record<string, Bridge>, senderFirst: boolean, short: boolean) => Notation} */
function notation(bridges, senderFirst, short) {
  const ids = short ? shortIds(bridges) : new Map();
  /** @type {Notation["id"]} */
  const id = (name) => ids.get(name) ?? name;
  /** @type {Notation["order"]} */
  const order = ([root, distance, sender, ...rest]) =>
    senderFirst ? [sender, root, distance, ...rest] : [root, distance, sender, ...rest];
  // A name may hold commas and brackets, so only the bridges' own names can tell where a field ends.
  const name = Object.keys(bridges).map(literal).join("|");
  const message = new RegExp(`\\((${name}), (\\d+), (${name})\\)|${literal(FORM)}`, "g");
  /** @type {(text: string, root?: string, distance?: string, sender?: string) => string} */
  const rewrite = (_, root, distance = "distance", sender) =>
    `(${order([root === undefined ? "root" : id(root), distance, sender === undefined ? "sender" : id(sender)]).join(", ")})`;
  return { id, order, restate: (text) => text.replace(message, rewrite) };
}
