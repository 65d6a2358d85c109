/** @import { Shown, State } from "../types.js" */
import { vlanLens } from "../vlans/lens.js";

/** @type {State} */
export const EMPTY_STATE = {
  network: {},
  bridges: {},
  ports: {},
  reasons: {},
  cycles: {},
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
  /** @type {Readonly<Shown>} As it was given, with every VLAN. */
  source = {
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

  /** @type {{ keys?: (keyof Shown)[], draw: (shown: Shown) => void }[]} */
  #views = [];
  #lens;

  /** @param {(source: Shown) => Shown} lens makes what views read */
  constructor(lens = vlanLens()) {
    this.#lens = lens;
    /** @type {Readonly<Shown>} */
    this.shown = this.source;
  }

  /**
   * Draws now, and whenever one of the keys has a new value.
   * @param {(keyof Shown)[]} keys
   * @param {(shown: Shown) => void} draw
   */
  watch(keys, draw) {
    this.#views.push({ keys, draw });
    draw(this.shown);
  }

  /** @param {() => void} draw called after every update */
  watchAll(draw) {
    this.#views.push({ draw });
  }

  /** @param {Partial<Shown>} patch */
  update(patch) {
    const before = this.shown;
    this.source = { ...this.source, ...patch };
    const after = this.#lens(this.source);
    this.shown = after;
    for (const { keys, draw } of this.#views) {
      if (!keys || keys.some((key) => before[key] !== after[key])) draw(this.shown);
    }
  }
}
