/** @import { Beat } from "../types.js" */
/** @import { Store } from "../store/store.js" */
import { byId } from "../dom.js";
import { countReached } from "../store/outline.js";
import { keepUnits, seconds } from "../words.js";

const MOST_LINES = 200;

/**
 * Lists what has happened up to the playhead: the newest moment first, and each moment's lines in their order.
 * @param {Store} store
 */
export function showLog(store) {
  const list = d3.select(byId("log", HTMLElement));
  /** @type {Beat | undefined} */
  let drawn;
  store.watch(["beats", "time"], ({ beats, time }) => {
    const reached = countReached(beats, time);
    if (beats[reached - 1] === drawn) return;
    drawn = beats[reached - 1];
    const rows = [];
    for (let b = reached - 1; b >= 0 && rows.length < MOST_LINES; b--) {
      const { time: at, lines = [] } = beats[b];
      rows.push(...lines.map((line, i) => ({ ...line, at: i === 0 ? seconds(at, 4) : "", key: `${b} ${i}` })));
    }
    const items = /** @type {d3.Selection<HTMLLIElement, { key: string }, HTMLElement, unknown>} */ (
      list.selectAll("li")
    )
      .data(rows.slice(0, MOST_LINES), (row) => row.key)
      .join((enter) => enter.append("li").call((item) => ["time", "span"].forEach((tag) => item.append(tag))))
      .attr("data-kind", (row) => row.kind)
      .classed("first", (row) => row.at !== "");
    items.select("time").text((row) => row.at);
    items.select("span").text((row) => keepUnits(row.text));
  });
}
