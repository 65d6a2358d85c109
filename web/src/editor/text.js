/** @import { Store } from "../store/store.js" */
/** @import { Editor } from "./editor.js" */
import { byId, onClick, setText } from "../dom.js";
import { wholeScenario } from "../store/work.js";

/** Milliseconds of quiet before the text is read, or written afresh. */
const TYPING_PAUSE = 600;
const DRAWING_PAUSE = 100;
const IN_STEP = "The drawing follows as you type.";

/** @typedef {{ message: string, line?: number }} Mistake */

/**
 * @param {string} path
 * @param {string} body
 * @returns {Promise<{ text: string } | Mistake>}
 */
async function post(path, body) {
  try {
    const response = await fetch(path, { method: "POST", body });
    return response.ok ? { text: await response.text() } : await response.json();
  } catch {
    return { message: "The server cannot be reached. Your text is kept." };
  }
}

/**
 * The scenario as YAML. What the user types is a draft until the server takes it, and nothing overwrites a draft.
 * @param {Store} store
 * @param {Editor} editor
 */
export function showText(store, editor) {
  const area = byId("yaml", HTMLTextAreaElement);
  const [gutter, status] = ["gutter", "yaml-status"].map((id) => byId(id, HTMLElement));
  const present = () => JSON.stringify(wholeScenario(store.shown));
  /** The scenario that the text stands for. While that is the present one, the user's own wording stays. */
  let mirrored = "";
  /** @type {Mistake | undefined} */
  let mistake;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function drawMargin() {
    const lines = area.value.split("\n").length;
    d3.select(gutter)
      .selectAll("div")
      .data(d3.range(1, lines + 1))
      .join((enter) => enter.append("div").text(String))
      .classed("wrong", (line) => line === Math.min(mistake?.line ?? 0, lines));
    gutter.scrollTop = area.scrollTop;
    area.ariaInvalid = String(mistake !== undefined);
    discard.hidden = !mistake || store.shown.draft === undefined;
    setText(status, mistake?.message ?? IN_STEP);
  }

  /** @param {Mistake} [found] */
  function report(found) {
    mistake = found;
    drawMargin();
  }

  /** @param {string} draft */
  async function read(draft) {
    const answer = await post("api/read", draft);
    if (store.shown.draft !== draft) return;
    if ("message" in answer) return report(answer);
    const { scenario } = JSON.parse(answer.text);
    if (JSON.stringify(scenario) !== present()) {
      const { refusal } = await editor.replace(scenario);
      if (refusal !== undefined) return report(refusal ? { message: refusal } : undefined);
      store.update({ edition: store.shown.edition + 1 });
    }
    mirrored = present();
    if (store.shown.draft === draft) store.update({ draft: undefined });
    report();
  }

  async function write() {
    const scenario = present();
    if (scenario === mirrored) return;
    const answer = await post("api/yaml", scenario);
    if (store.shown.draft !== undefined || scenario !== present()) return;
    if ("message" in answer) return report(answer);
    area.value = answer.text;
    mirrored = scenario;
    report();
  }

  const discard = onClick("discard", () => {
    mirrored = "";
    store.update({ draft: undefined });
    area.focus();
  });
  area.addEventListener("input", () => store.update({ draft: area.value }));
  area.addEventListener("scroll", () => (gutter.scrollTop = area.scrollTop));

  store.watch(["draft", "connection"], ({ draft, connection }) => {
    if (draft === undefined) return;
    if (area.value !== draft) area.value = draft;
    drawMargin();
    clearTimeout(timer);
    if (connection === "open") timer = setTimeout(() => read(draft), TYPING_PAUSE);
  });
  store.watch(["scenario", "actions", "tab", "draft", "connection"], ({ scenario, tab, draft }) => {
    if (!scenario || tab !== "text" || draft !== undefined) return;
    clearTimeout(timer);
    timer = setTimeout(write, DRAWING_PAUSE);
  });
}
