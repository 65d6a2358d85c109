/** @import { Crossing, Delta, Snapshot } from "../src/types.js" */
import { Player } from "../src/store/player.js";
import { EMPTY_STATE, Store } from "../src/store/store.js";

const clock = { playing: true, speed: 1, slow: false };

/** @type {(fields?: Partial<Snapshot>) => Snapshot} */
export const snapshot = (fields) => ({ type: "snapshot", time: 0, state: EMPTY_STATE, ...clock, ...fields });

/** @type {(fields?: Partial<Delta>) => Delta} */
export const delta = (fields) => ({ type: "delta", from: 0, time: 1, watch: 1000, ...clock, ...fields });

/** @type {(fields?: Partial<Crossing>) => Crossing} */
export const crossing = (fields) => ({
  link: "L1",
  from: "A",
  departs: 0,
  arrives: 0.001,
  kind: "data",
  label: "A→B",
  frame: 1,
  ...fields,
});

/** A player whose animation frames come when the test says so. */
export function screen() {
  const store = new Store();
  /** @type {((now: number) => void)[]} */
  const requests = [];
  let now = 0;
  const frame = () => requests.splice(0).forEach((draw) => draw(now));
  return {
    store,
    requests,
    player: new Player(store, (draw) => requests.push(draw)),
    /** @param {number} milliseconds */
    watch(milliseconds) {
      frame();
      now += milliseconds;
      frame();
    },
  };
}
