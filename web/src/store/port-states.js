/** @import { Port } from "../types.js" */

/** @typedef {Pick<Port, "state" | "role">} Standing */

/**
 * Whether the tree leaves the port out. RSTP's discarding does not tell: a port also discards on its way to forwarding.
 * @type {(port: Standing | undefined) => boolean}
 */
export const isBlocked = (port) => port?.state === "blocking" || port?.role === "alternate" || port?.role === "backup";

/**
 * Whether the port is in the tree, but does not forward yet.
 * @type {(port: Standing) => boolean}
 */
export const isOpening = (port) => ["listening", "discarding", "learning"].includes(port.state) && !isBlocked(port);
