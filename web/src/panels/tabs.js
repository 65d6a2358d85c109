/** @import { Tab } from "../types.js" */
/** @import { Store } from "../store/store.js" */
import { byId } from "../dom.js";

const STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowRight", 1],
]);

/**
 * The side panel's tabs. A selection brings the inspector forward, until it is dropped.
 * @param {Store} store
 */
export function showTabs(store) {
  const buttons = [...byId("tabs", HTMLElement).querySelectorAll("button")];
  /** @type {Tab | undefined} What the inspector covered. */
  let covered;

  for (const button of buttons) {
    button.addEventListener("click", () => {
      covered = undefined;
      store.update({ tab: /** @type {Tab} */ (button.value) });
    });
    button.addEventListener("keydown", (event) => {
      const step = STEPS.get(event.key);
      if (!step) return;
      event.preventDefault();
      const visible = buttons.filter(({ hidden }) => !hidden);
      const next = visible.at((visible.indexOf(button) + step) % visible.length);
      next?.focus();
      next?.click();
    });
  }

  store.watch(["selection"], ({ selection, building, tab }) => {
    if (selection && !building && tab !== "inspector") {
      covered = tab;
      store.update({ tab: "inspector" });
    } else if (!selection && covered) {
      if (tab === "inspector") store.update({ tab: covered });
      covered = undefined;
    }
  });
  store.watch(["tab", "building"], ({ tab, building }) => {
    for (const button of buttons) {
      const current = button.value === tab;
      button.hidden = button.value === "settings" && !building;
      button.ariaSelected = String(current);
      button.tabIndex = current ? 0 : -1;
      byId(button.value, HTMLElement).hidden = !current;
    }
  });
}
