/** @import { Placed, Scenario } from "../types.js" */

/**
 * The names that a scenario gives to ports, such as `Gi0/1`, by the port's ID.
 * @param {Scenario | undefined} scenario
 * @returns {Map<string, string>}
 */
export function portNames(scenario) {
  /** @type {(Placed & { ports?: Record<string, { name?: string }> })[]} */
  const bridges = scenario?.bridges ?? [];
  return new Map(
    bridges.flatMap((bridge) =>
      Object.entries(bridge.ports ?? {}).flatMap(([number, { name }]) =>
        name ? [[`${bridge.name}:${number}`, name]] : [],
      ),
    ),
  );
}
