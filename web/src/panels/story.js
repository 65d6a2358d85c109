/** @import { Controls, Story } from "../types.js" */
/** @import { Store } from "../store/store.js" */
import { STORIES } from "../../stories/index.js";
import { byId, onClick, setText } from "../dom.js";

/**
 * Opens the story that the address names, and shows what goes with it: its intro, its remedy, and the way on.
 * @param {Store} store
 * @param {Controls} controls
 * @param {(scenario: string, time: number) => void} load
 */
export function showStories(store, controls, load) {
  const addressed = () => STORIES.find(({ id }) => `#${id}` === location.hash) ?? STORIES[0];
  let story = addressed();

  const tabs = d3
    .select(byId("stories", HTMLElement))
    .selectAll("a")
    .data(STORIES)
    .join("a")
    .attr("href", (d) => `#${d.id}`);
  tabs
    .append("span")
    .attr("class", "ordinal")
    .text((_, i) => i + 1);
  tabs
    .append("span")
    .attr("class", "title")
    .text((d) => d.title);
  // The address does not change for the story that is already open, which starts again.
  tabs.on("click", (_, d) => location.hash === `#${d.id}` && open());

  /** @param {string} value */
  function setProtocol(value) {
    const then = story.remedy?.protocol === value ? story.remedy.then : undefined;
    controls.act([{ do: "protocol", value }, ...(then ?? [])], { play: then !== undefined });
  }
  const protocol = byId("protocol", HTMLSelectElement);
  protocol.addEventListener("change", () => setProtocol(protocol.value));
  const remedy = onClick("remedy", () => story.remedy && setProtocol(story.remedy.protocol));
  const onward = byId("onward", HTMLAnchorElement);

  async function open() {
    const wanted = addressed();
    try {
      const text = await fetchScenario(wanted);
      if (wanted !== addressed()) return;
      story = wanted;
      document.title = `${story.title} · Loopfree`;
      setText(byId("story-title", HTMLElement), story.title);
      setText(byId("story-intro", HTMLElement), story.intro);
      tabs.attr("aria-current", (d) => (d === story ? "page" : null));
      store.update({ layers: story.layers });
      load(text, story.start);
    } catch {
      store.update({ problem: `“${wanted.title}” could not be fetched. Choose it again once the server is back.` });
    }
  }

  /** @type {string | undefined} */
  let running;
  store.watch(["state", "clock"], ({ state, clock }) => {
    if (state.network.protocol !== running) protocol.value = (running = state.network.protocol) ?? "";
    remedy.hidden = !story.remedy || !state.network.storm || running === story.remedy.protocol;
    setText(remedy, story.remedy?.label ?? "");
    const next = STORIES[STORIES.indexOf(story) + 1];
    onward.hidden = !next || !clock.ended || !remedy.hidden;
    if (onward.hidden) return;
    onward.href = `#${next.id}`;
    setText(onward, `Next: ${next.title} →`);
  });
  addEventListener("hashchange", open);
  open();
}

/** @param {Story} story */
async function fetchScenario({ id }) {
  const response = await fetch(`stories/${id}.yaml`);
  if (!response.ok) throw new Error(response.statusText);
  return response.text();
}
