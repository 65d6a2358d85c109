/** @import { Clock, Delta, Effect, Shown, Side, Snapshot } from "../types.js" */
/** @import { Store } from "./store.js" */
import { between, extend } from "./outline.js";
import { reduce } from "./reducer.js";
import { rivalSpan } from "./rival.js";
import { EMPTY_STATE } from "./store.js";
import { effectsOf } from "./traffic.js";

/** With more milliseconds than this waiting, the player hurries. */
const BACKLOG = 1000;

/**
 * @param {Clock} message
 * @returns {Clock}
 */
const clockOf = ({ playing, speed, slow, pace, ended }) => ({ playing, speed, slow, pace, ended });

/** Plays deltas into the store, one after another. It asks for animation frames only while it has some to play. */
export class Player {
  #store;
  #requestFrame;
  /** @type {Delta[]} */
  #queue = [];
  /** Milliseconds played of the first delta in the queue. */
  #played = 0;
  #frozen = false;
  #requested = false;
  /** @type {number | undefined} */
  #lastFrame;

  /**
   * @param {Store} store
   * @param {(draw: (now: number) => void) => void} requestFrame
   */
  constructor(store, requestFrame) {
    this.#store = store;
    this.#requestFrame = requestFrame;
  }

  /**
   * Shows a snapshot at once, in place of all that was waiting.
   * @param {Snapshot} snapshot
   * @param {Partial<Shown>} also what must change in the same update
   */
  reset(snapshot, also = {}) {
    const { beats, time, rested, compare } = this.#store.source;
    // The server counts on the outlines of deltas that were sent, even those that will never be shown.
    const outlines = [...this.#queue, snapshot].map(({ outline }) => outline);
    this.#queue = [];
    this.#played = 0;
    this.#store.update({
      state: { ...EMPTY_STATE, ...snapshot.state },
      compare: String(compare) === String(snapshot.compare) ? compare : snapshot.compare,
      rival: snapshot.rival && { state: { ...EMPTY_STATE, ...snapshot.rival }, effects: [] },
      beats: outlines.reduce(extend, beats),
      actions: snapshot.actions ?? [],
      clock: clockOf(snapshot),
      time: snapshot.time,
      rested: snapshot.time === time ? rested : 0,
      span: undefined,
      effects: [],
      ...also,
    });
  }

  /** @param {Delta} delta */
  enqueue(delta) {
    this.#queue.push(delta);
    this.#wake();
  }

  /** Holds the picture still. Deltas go on queueing. */
  freeze() {
    this.#frozen = true;
  }

  thaw() {
    this.#frozen = false;
    this.#wake();
  }

  #wake() {
    if (this.#requested) return;
    if (this.#frozen || this.#queue.length === 0) {
      this.#lastFrame = undefined;
      return;
    }
    this.#requested = true;
    this.#requestFrame((now) => {
      this.#requested = false;
      const elapsed = now - (this.#lastFrame ?? now);
      this.#lastFrame = now;
      if (!this.#frozen) this.#advance(elapsed * this.#hurry());
      this.#wake();
    });
  }

  /** The newest delta is sent ahead of its time, so it is no sign of being behind. */
  #hurry() {
    const waiting = this.#queue.slice(1, -1).reduce((sum, delta) => sum + delta.watch, 0);
    return Math.max(1, waiting / BACKLOG);
  }

  /** @param {number} budget milliseconds to play */
  #advance(budget) {
    const next = { ...this.#store.source };
    while (this.#queue.length > 0) {
      const delta = this.#queue[0];
      if (next.span !== delta) begin(next, delta);
      const left = delta.watch - this.#played;
      const spent = Math.min(budget, left);
      budget -= spent;
      this.#played += spent;
      next.watched += spent;
      next.rested = delta.from === delta.time ? next.rested + spent * delta.speed : 0;
      if (spent < left) {
        next.time = between(delta.from, delta.time, this.#played / delta.watch);
        break;
      }
      finish(next, delta);
      this.#queue.shift();
      this.#played = 0;
    }
    this.#store.update(next);
  }
}

/**
 * @param {Shown} shown
 * @param {Delta} delta
 */
function begin(shown, delta) {
  shown.span = delta;
  shown.beats = extend(shown.beats, delta.outline);
  shown.clock = { ...clockOf(delta), ended: undefined };
  changeSides(shown, delta, ({ state, effects }, span) => {
    const lasting = effects.filter((effect) => effect.end > shown.watched);
    return { state, effects: [...lasting, ...effectsOf(state, span, shown.watched)] };
  });
}

/**
 * @param {Shown} shown
 * @param {Delta} delta
 */
function finish(shown, delta) {
  shown.span = undefined;
  shown.time = delta.time;
  shown.clock = clockOf(delta);
  changeSides(shown, delta, ({ state, effects }, span) => ({
    state: reduce(state, span),
    effects: lingering(effects, span),
  }));
}

/**
 * A pulse is not where its frame really is, so it must not stay in a still picture.
 * @type {(effects: Effect[], delta: Delta) => Effect[]}
 */
function lingering(effects, { ended, playing }) {
  if (ended) return [];
  return playing ? effects : effects.filter((effect) => "death" in effect);
}

/** @type {(shown: Shown, delta: Delta, change: (side: Side, span: Delta) => Side) => void} */
function changeSides(shown, delta, change) {
  Object.assign(shown, change(shown, delta));
  if (shown.rival) shown.rival = change(shown.rival, rivalSpan(delta));
}
