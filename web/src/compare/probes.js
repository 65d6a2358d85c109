/** @import { Controls, Shown } from "../types.js" */
/** @import { Store } from "../store/store.js" */
import { byId, onClick, setText } from "../dom.js";
import { wholeScenario, workOf } from "../store/work.js";
import { seconds } from "../words.js";

const EVERY = 0.1;

/**
 * The streams in the order in which they start, which is how the state numbers them.
 * @param {Shown} shown
 */
const streamsOf = (shown) =>
  (wholeScenario(shown).events ?? []).filter((event) => event.every).sort((a, b) => Number(a.at) - Number(b.at));

/** @type {(menu: HTMLSelectElement, options: string[][], usual: number) => void} */
function list(menu, options, usual) {
  const chosen = menu.value;
  menu.replaceChildren(...options.map(([value, text = value]) => new Option(text, value)));
  menu.value = chosen;
  if (menu.selectedIndex < 0) menu.selectedIndex = usual;
}

/**
 * Says which stream the outages are measured from, or offers to add one.
 * @param {Store} store
 * @param {Controls} controls
 * @param {() => void} chosen called when the user picks another stream
 * @returns {() => string} the stream's ID
 */
export function showProbes(store, controls, chosen) {
  const [from, to, stream] = ["probe-from", "probe-to", "probe-stream"].map((id) => byId(id, HTMLSelectElement));
  const [offer, text] = ["probe-offer", "probe-text"].map((id) => byId(id, HTMLElement));
  stream.addEventListener("change", chosen);

  // From the start of the run, so that a failure that is already past is measured too.
  const add = onClick("add-probes", async () => {
    const work = workOf(store.shown);
    if (!work) return;
    const probes = { at: 0, do: "send", from: from.value, to: to.value, every: EVERY, reply: true };
    const problem = await controls.revise({ ...work, actions: [[probes], ...work.actions] }, store.shown.clock.playing);
    if (problem) store.update({ problem });
  });
  const check = () => (add.disabled = from.value === to.value);
  offer.addEventListener("change", check);

  let listed = "";
  store.watch(["scenario", "actions"], (shown) => {
    const hosts = (shown.scenario?.hosts ?? []).map(({ name }) => [name]);
    const streams = streamsOf(shown).map((each, i) => [
      String(i),
      `${each.from}→${each.to}, one every ${seconds(Number(each.every))}`,
    ]);
    if (listed === (listed = JSON.stringify([hosts, streams]))) return;
    list(from, hosts, 0);
    list(to, hosts, hosts.length - 1);
    list(stream, streams, 0);
    check();
    offer.hidden = streams.length > 0 || hosts.length < 2;
    stream.hidden = streams.length < 2;
    const without = hosts.length < 2 ? "Measuring an outage takes two hosts." : "To measure outages:";
    const measured = `An outage is a gap in the probes ${streams.length === 1 ? `${streams[0][1]}.` : ""}`;
    setText(text, streams.length > 0 ? measured : without);
  });
  return () => stream.value;
}
