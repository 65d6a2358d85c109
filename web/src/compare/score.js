/** @import { State } from "../types.js" */
import { count, number, seconds } from "../words.js";

/**
 * One side's outage, as the gap between two probes that arrived.
 * @param {State} state
 * @param {string} id a stream's
 * @param {number} time
 */
export function describeOutage({ streams, network }, id, time) {
  const stream = streams[id];
  if (!stream) return { tone: "idle", headline: "No probes", detail: "outage not measured" };
  const { every, sent, delivered, lastDelivered, failing, outage } = stream;
  if (lastDelivered === undefined) {
    return { tone: failing ? "bad" : "idle", headline: "No path yet", detail: `${count(sent, "probe")} sent` };
  }
  // A probe that is caught in a storm is never found to be lost.
  if (failing || (network.storm && time - lastDelivered > 2 * every)) {
    return { tone: "bad", headline: `Down for ${(time - lastDelivered).toFixed(1)} s`, detail: "no probe arrives" };
  }
  if (!outage) {
    return { tone: "good", headline: "No outage", detail: `${number(delivered)} of ${count(sent, "probe")} arrived` };
  }
  return {
    tone: "mended",
    headline: `Outage: ${seconds(outage.to - outage.from, 1)}`,
    detail: `${count(outage.lost, "probe")} lost`,
  };
}
