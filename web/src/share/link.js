// The format of a shared link. Links live on in slides and handouts, so see docs/sharing.md before changing it.
/** @import { Layer, Scenario, ScenarioEvent } from "../types.js" */
import { number } from "../words.js";
import { inflate } from "./inflate.js";

/** @typedef {{ scenario: Scenario, actions: ScenarioEvent[][], time: number, layers: Layer[], vlan?: number, compare?: string[] }} Shared */

export const PREFIX = "#s=";
const VERSION = "1";
const MOST_CHARACTERS = 500_000;
const MOST_MEGABYTES = 2;
const MOST_DEPTH = 16;

const TOO_LONG = `This link is longer than the limit of ${number(MOST_CHARACTERS)} characters.`;
const TOO_LARGE = `This link holds more than the limit of ${MOST_MEGABYTES} MB.`;
const DAMAGED = "This link is damaged or cut off. Copy the whole of it, or ask for it again.";

/**
 * @param {Shared} shared
 * @returns {Promise<string>} an address's hash
 */
export async function toHash(shared) {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MOST_MEGABYTES * 1e6) throw new Error(TOO_LARGE);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const hash = `${PREFIX}${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (hash.length > MOST_CHARACTERS) throw new Error(TOO_LONG);
  return hash;
}

/**
 * Rejects with a message for the user. The scenario, the actions and the protocols to compare are left for the server to check.
 * @param {string} hash
 * @returns {Promise<Shared>}
 */
export async function fromHash(hash) {
  if (hash.length > MOST_CHARACTERS) throw new Error(TOO_LONG);
  // Mail adds line breaks, and a sentence its punctuation.
  const [, version, data] = /^#s=(\d{1,4})\.([\w-]*)[.,;)>]{0,3}$/.exec(hash.replace(/%(20|0A|0D)/gi, "")) ?? [];
  if (version === undefined) throw new Error(DAMAGED);
  if (version !== VERSION) {
    throw new Error(`This link is in format ${version}, and this release of Loopfree reads only format ${VERSION}.`);
  }
  const { tooLarge, content } = await unpack(data).catch((cause) => Promise.reject(new Error(DAMAGED, { cause })));
  if (tooLarge) throw new Error(TOO_LARGE);
  if (isDeeper(content, MOST_DEPTH)) throw new Error(`This link is nested past the limit of ${MOST_DEPTH} levels.`);
  const { scenario, actions = [], time = 0, layers = [], vlan, compare } = content ?? {};
  const sound =
    scenario?.constructor === Object &&
    Array.isArray(actions) &&
    actions.every(Array.isArray) &&
    Number.isFinite(time) &&
    Array.isArray(layers);
  if (!sound) throw new Error(DAMAGED);
  return { scenario, actions, time, layers, ...(Number.isInteger(vlan) && { vlan }), ...(compare && { compare }) };
}

/** @param {string} data */
async function unpack(data) {
  const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const json = await inflate(bytes, "deflate", MOST_MEGABYTES * 1e6);
  return { tooLarge: !json, content: json && JSON.parse(await json.text()) };
}

/** @type {(value: unknown, levels: number) => boolean} */
const isDeeper = (value, levels) =>
  value instanceof Object && (levels === 0 || Object.values(value).some((each) => isDeeper(each, levels - 1)));
