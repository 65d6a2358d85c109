/** @import { Work } from "../types.js" */

/**
 * @typedef {Work & { playing?: boolean, draft?: string, savedAt?: number }} Saved
 * @typedef {Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">} Drawer
 */

const PREFIX = "loopfree.network.";

export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);

/** @type {(saved: Saved) => string} What would be lost if it were overwritten. */
const contentOf = ({ scenario, actions, draft }) => JSON.stringify([scenario, actions, draft]);

/**
 * @param {() => string | null | undefined} read may throw, as storage does where it is blocked
 * @returns {Saved | undefined}
 */
export function readSaved(read) {
  try {
    const saved = JSON.parse(read() ?? "");
    return saved.scenario && saved.about && Array.isArray(saved.layers) ? saved : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The user's own networks, which all tabs share. A tab overwrites only what it last read or wrote there; if another
 * has changed that since, both versions are kept. What storage refuses is held for as long as the page lives.
 */
export class Shelf {
  #storage;
  /** @type {Map<string, { key: string, seen: string }>} Where each open network is kept, by `about.own`. */
  #claims = new Map();
  /** @type {Map<string, Saved>} */
  #unstored = new Map();

  /** @param {() => Drawer} storage */
  constructor(storage) {
    this.#storage = storage;
  }

  /** The newest first. Each has its key as `about.own`. */
  list() {
    const keys = new Set([...this.#storedKeys(), ...this.#unstored.keys()]);
    return [...keys].flatMap((key) => this.#read(key) ?? []).sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
  }

  /**
   * Readies saved work to be opened.
   * @param {Saved} saved
   * @returns {Saved}
   */
  claim(saved) {
    if (!saved.about.own) return saved;
    const own = newId();
    this.#claims.set(own, { key: saved.about.own, seen: contentOf(saved) });
    return { ...saved, about: { ...saved.about, own } };
  }

  /** @param {string} own */
  keyOf(own) {
    return this.#claims.get(own)?.key ?? own;
  }

  /**
   * @param {string} own
   * @param {Saved} saved
   * @returns {boolean} whether it will outlive the page
   */
  put(own, saved) {
    const { key: claimed = own, seen } = this.#claims.get(own) ?? {};
    const [content, there] = [contentOf(saved), this.#read(claimed)];
    const overtaken = there !== undefined && ![seen, content].includes(contentOf(there));
    if (overtaken && content === seen) return true;
    const key = overtaken ? newId() : claimed;
    const record = { ...saved, about: { ...saved.about, own: key } };
    this.#claims.set(own, { key, seen: content });
    try {
      this.#storage().setItem(PREFIX + key, JSON.stringify(record));
      this.#unstored.delete(key);
      return true;
    } catch {
      this.#unstored.set(key, record);
      return false;
    }
  }

  /** @param {string} key */
  remove(key) {
    this.#unstored.delete(key);
    if (this.#storedKeys().includes(key)) this.#storage().removeItem(PREFIX + key);
  }

  /** @param {string} key */
  #read(key) {
    return this.#unstored.get(key) ?? readSaved(() => this.#storage().getItem(PREFIX + key));
  }

  #storedKeys() {
    try {
      const storage = this.#storage();
      const keys = Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? "");
      return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    } catch {
      return [];
    }
  }
}
