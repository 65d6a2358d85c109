/** @import { Shown, State } from "../types.js" */

/** @type {State} */
export const EMPTY_STATE = {
  network: {},
  bridges: {},
  ports: {},
  reasons: {},
  timers: {},
  entries: {},
  hosts: {},
  links: {},
  loads: {},
  frames: {},
  streams: {},
};

/** Holds what is on the screen, and tells each view when a part that it reads has changed. */
export class Store {
  /** @type {Readonly<Shown>} */
  shown = {
    edition: 0,
    start: 0,
    state: EMPTY_STATE,
    beats: [],
    actions: [],
    clock: { playing: false, speed: 1, slow: false },
    time: 0,
    watched: 0,
    rested: 0,
    effects: [],
    connection: "connecting",
    canUndo: false,
    canRedo: false,
    about: {},
    building: false,
    tab: "run",
    layers: [],
  };

  /** @type {{ keys: (keyof Shown)[], draw: (shown: Shown) => void }[]} */
  #views = [];

  /**
   * Draws now, and whenever one of the keys has a new value.
   * @param {(keyof Shown)[]} keys
   * @param {(shown: Shown) => void} draw
   */
  watch(keys, draw) {
    this.#views.push({ keys, draw });
    draw(this.shown);
  }

  /** @param {Partial<Shown>} patch */
  update(patch) {
    const before = this.shown;
    const after = { ...before, ...patch };
    this.shown = after;
    for (const { keys, draw } of this.#views) {
      if (keys.some((key) => before[key] !== after[key])) draw(this.shown);
    }
  }
}
