/** @import { Answer, Controls, ScenarioEvent, Shown, Snapshot } from "../types.js" */
/** @import { Player } from "../store/player.js" */
/** @import { Store } from "../store/store.js" */

/**
 * The visitor's own run on the server. It turns controls into commands, and answers into the player's input.
 * @implements {Controls}
 */
export class LiveRun {
  #store;
  #player;
  #transmit;
  #lastId = 0;
  /** @type {Map<number, (snapshot: Snapshot) => void>} What to do on each answer that is still due. */
  #due = new Map();
  /** @type {{ id?: number, scenario: string, time: number } | undefined} A file that has yet to be opened. */
  #loading;
  /** @type {{ actions: ScenarioEvent[][], time: number }[]} */
  #history = [];
  #hidden = false;
  #playWhenSeen = false;

  /**
   * @param {Store} store
   * @param {Player} player
   * @param {(command: object) => void} transmit
   */
  constructor(store, player, transmit) {
    this.#store = store;
    this.#player = player;
    this.#transmit = transmit;
  }

  /**
   * Replaces the run, and plays.
   * @param {string} scenario a file's text
   * @param {number} time
   */
  load(scenario, time) {
    this.#loading = { scenario, time };
    this.#open();
  }

  play() {
    this.#setPlaying(true);
  }

  pause() {
    this.#setPlaying(false);
  }

  step() {
    // A second step goes on from where the first one ends.
    this.#send(this.#store.shown.clock.playing ? this.#timed({ type: "step" }) : { type: "step" });
  }

  back() {
    this.#send(this.#timed({ type: "back" }));
  }

  next() {
    this.#send(this.#timed({ type: "next" }));
  }

  /** @param {number} time */
  seek(time) {
    this.#send({ type: "seek", time });
  }

  cancel() {
    this.#send({ type: "cancel" });
  }

  /** @param {{ value?: number, slow?: boolean }} speed */
  setSpeed(speed) {
    this.#send(this.#timed({ type: "speed", ...speed }));
  }

  /** @param {ScenarioEvent[]} events */
  act(events, { play = false } = {}) {
    const { actions, time } = this.#store.shown;
    this.#send(this.#timed({ type: "act", events }), (snapshot) => {
      this.#history.push({ actions, time });
      this.#store.update({ canUndo: true });
      if (play && !snapshot.playing && this.#due.size === 0) this.play();
    });
  }

  /** Takes back the last action, and returns to the moment before it. */
  undo() {
    const before = this.#store.shown.connection === "open" && this.#history.pop();
    if (!before) return;
    this.#store.update({ canUndo: this.#history.length > 0 });
    this.#open(before);
  }

  /**
   * Nobody misses anything while the page is out of sight.
   * @param {boolean} hidden
   */
  setHidden(hidden) {
    this.#hidden = hidden;
    if (hidden && this.#store.shown.clock.playing) {
      this.#playWhenSeen = true;
      this.pause();
    } else if (!hidden && this.#playWhenSeen) {
      this.#playWhenSeen = false;
      this.play();
    }
  }

  opened() {
    this.#store.update({ connection: "open" });
    this.#open();
  }

  lost() {
    this.#due.clear();
    this.#player.freeze();
    this.#store.update({ connection: "lost", seeking: undefined });
  }

  /** @param {Answer} answer */
  received(answer) {
    switch (answer.type) {
      case "delta":
        return this.#player.enqueue(answer);
      case "progress":
        return this.#store.update({ seeking: answer });
      case "error":
        if (answer.reply === this.#loading?.id) this.#loading = undefined;
        this.#store.update({ problem: answer.message, seeking: undefined });
        return this.#settle(answer.reply);
      case "snapshot":
        this.#player.reset(answer, { seeking: undefined, ...this.#loaded(answer) });
        this.#settle(answer.reply, answer);
        if (this.#hidden) this.setHidden(true);
    }
  }

  /**
   * Only a newly loaded scenario is taken from the server: after that, the page's copy holds the dragged positions.
   * @param {Snapshot} snapshot
   * @returns {Partial<Shown>}
   */
  #loaded({ scenario, reply = 0, warnings }) {
    if (!scenario || !this.#loading?.id || reply < this.#loading.id) return {};
    const start = this.#loading.time;
    this.#loading = undefined;
    this.#history = [];
    const edition = this.#store.shown.edition + 1;
    return {
      scenario,
      edition,
      start,
      canUndo: false,
      selection: undefined,
      problem: warnings?.join(" ") || undefined,
    };
  }

  /**
   * An answer also settles every earlier command, which may have got none of its own.
   * @param {number | undefined} reply
   * @param {Snapshot} [snapshot]
   */
  #settle(reply = 0, snapshot = undefined) {
    for (const [id, then] of [...this.#due]) {
      if (id > reply) break;
      this.#due.delete(id);
      if (snapshot) then(snapshot);
    }
    if (this.#due.size === 0) this.#player.thaw();
  }

  /** @param {Pick<Shown, "actions" | "time">} moment */
  #open({ actions, time } = this.#store.shown) {
    const { scenario, clock } = this.#store.shown;
    const { playing, speed, slow } = clock;
    if (this.#loading) {
      const { scenario: text, time: start } = this.#loading;
      this.#loading.id = this.#send({ type: "open", scenario: text, time: start, playing: true, speed });
    } else if (scenario) {
      this.#send({ type: "open", scenario, actions, time, playing, speed, slow });
    }
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#send(this.#timed({ type: playing ? "play" : "pause" }));
    this.#store.update({ clock: { ...this.#store.shown.clock, playing } });
  }

  /**
   * While an answer is due, the screen is out of date, and the server knows best where the run is.
   * @param {object} command
   */
  #timed(command) {
    return this.#due.size > 0 ? command : { ...command, time: this.#store.shown.time };
  }

  /**
   * The picture stands still until the answer, so that the answer is for the moment on the screen.
   * @param {object} command
   * @param {(snapshot: Snapshot) => void} then
   */
  #send(command, then = () => {}) {
    if (this.#store.shown.connection !== "open") return undefined;
    const id = ++this.#lastId;
    this.#due.set(id, then);
    this.#player.freeze();
    this.#transmit({ ...command, id });
    return id;
  }
}
