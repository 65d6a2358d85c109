/** @import { Shown } from "../types.js" */
import { lookUp } from "./reducer.js";

/** @typedef {{ end: string, kind: "bpdu" | "root", name: string, tripped: boolean }} Guard */

const GUARDS = /** @type {const} */ ([
  { kind: "bpdu", key: "bpduGuard", name: "BPDU guard" },
  { kind: "root", key: "rootGuard", name: "root guard" },
]);

/**
 * The guards that the scenario sets on ports, and whether each has tripped.
 * @param {Pick<Shown, "scenario" | "state">} shown
 * @returns {Guard[]}
 */
export function guardsOf({ scenario, state }) {
  return (scenario?.bridges ?? []).flatMap((bridge) =>
    Object.entries(bridge.ports ?? {}).flatMap(([number, spec]) => {
      const end = `${bridge.name}:${number}`;
      const port = lookUp(state.ports, end);
      const set = port ? GUARDS.filter(({ key }) => spec[key]) : [];
      return set.map(({ kind, name }) => ({ end, kind, name, tripped: port?.guard === kind }));
    }),
  );
}
