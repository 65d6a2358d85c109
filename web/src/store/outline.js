/** @import { Beat, Outline } from "../types.js" */

/**
 * @param {Beat[]} beats
 * @param {Outline | undefined} outline
 */
export function extend(beats, outline) {
  return outline ? beats.slice(0, outline.keep).concat(outline.beats) : beats;
}

/**
 * How many beats have ended by a time.
 * @param {Beat[]} beats
 * @param {number} time
 */
export function countReached(beats, time) {
  return beats.findLastIndex((beat) => beat.time <= time) + 1;
}

/**
 * The beat whose caption stands at a time.
 * @param {Beat[]} beats
 * @param {number} time
 */
export function captioned(beats, time) {
  return beats.findLast((beat) => beat.time <= time && beat.caption);
}

/** The elastic axis: a position on it is the milliseconds that it takes to watch that far, at 1×. */
export class Axis {
  length = 0;

  /** @param {Beat[]} beats */
  constructor(beats) {
    this.beats = beats;
    /** Where each beat reaches its time, before it rests. */
    this.arrivals = beats.map((beat) => {
      const arrival = this.length + beat.watch;
      this.length = arrival + (beat.hold ?? 0);
      return arrival;
    });
  }

  /**
   * @param {number} time
   * @param {number} rested how long the clock has stood at that time
   */
  position(time, rested = 0) {
    const reached = countReached(this.beats, time);
    if (reached === 0) return 0;
    const last = this.beats[reached - 1];
    if (last.time === time) return this.arrivals[reached - 1] + Math.min(rested, last.hold ?? 0);
    const next = this.beats[reached];
    if (!next) return this.length;
    return this.arrivals[reached] - (next.watch * (next.time - time)) / (next.time - last.time);
  }

  /** @param {number} position */
  time(position) {
    const index = this.arrivals.findLastIndex((arrival) => arrival <= position);
    if (index < 0) return 0;
    const [last, next] = [this.beats[index], this.beats[index + 1]];
    const moved = position - this.arrivals[index] - (last.hold ?? 0);
    return next && moved > 0 ? between(last.time, next.time, moved / next.watch) : last.time;
  }
}

/**
 * A time part of the way through a span, in the engine's whole nanoseconds.
 * @param {number} from
 * @param {number} to
 * @param {number} fraction
 */
export function between(from, to, fraction) {
  return Math.min(to, Math.max(from, Math.round((from + (to - from) * fraction) * 1e9) / 1e9));
}
