const MOST_STEPS = 200;

/**
 * Undo and redo, over whole values.
 * @template T
 */
export class History {
  /** @type {T[]} */
  #past = [];
  /** @type {T[]} */
  #future = [];

  get flags() {
    return { canUndo: this.#past.length > 0, canRedo: this.#future.length > 0 };
  }

  /** @param {T} before what a change has just replaced */
  record(before) {
    this.#past = [...this.#past, before].slice(-MOST_STEPS);
    this.#future = [];
  }

  /** @param {T} present */
  undo(present) {
    if (this.#past.length > 0) this.#future.push(present);
    return this.#past.pop();
  }

  /** @param {T} present */
  redo(present) {
    if (this.#future.length > 0) this.#past.push(present);
    return this.#future.pop();
  }
}
