/** @import { Shown } from "../types.js" */
/** @import { Block, Sheet } from "./sheet.js" */
import { number, seconds } from "../words.js";
import { hexDump } from "./hex.js";

/**
 * A frame or a BPDU. Steps that the clock has not reached yet are shown faintly.
 * @param {Shown} shown
 * @returns {Sheet}
 */
export function journeySheet({ journey, time }) {
  if (!journey) return { title: "Following it…", blocks: [] };
  if (typeof journey === "string") return { title: "It cannot be followed", blocks: [{ kind: "text", text: journey }] };
  const { title, headers, bytes, steps, heard, complete } = journey;
  const fields = headers.map(({ name, value, meaning }) => [
    { text: name, tone: "quiet" },
    { text: value, detail: meaning },
  ]);
  const rows = steps.map((step, i) => [
    i > 0 && steps[i - 1].time === step.time
      ? { text: "" }
      : { text: seconds(step.time, 5), time: step.time, tone: "quiet" },
    {
      text: step.dies ? `✕ ${step.text}` : step.text,
      tone: step.time > time ? "ahead" : step.dies ? "dies" : undefined,
    },
  ]);
  const text = complete
    ? undefined
    : `These are its first ${number(steps.length)} steps, and copies are still travelling.`;
  /** @type {Block[]} */
  const blocks = heard
    ? [
        { kind: "table", title: "Headers", rows: fields },
        hearers(heard, complete),
        { kind: "table", title: "Its journey", rows, text },
      ]
    : [
        { kind: "table", title: "What becomes of it", rows },
        { kind: "table", title: "Fields", rows: fields },
      ];
  return { title, blocks: [...blocks, { kind: "bytes", title: "Its bytes", text: hexDump(bytes) }] };
}

/**
 * @param {Record<string, number>} heard
 * @param {boolean} complete
 * @returns {Block}
 */
function hearers(heard, complete) {
  const hosts = Object.entries(heard).map(([host, copies]) =>
    copies > 1 ? `${host} (${number(copies)} times)` : host,
  );
  return {
    kind: "text",
    title: complete ? "Who hears it" : "Who hears it, in these steps",
    text: hosts.join(", ") || "No host.",
  };
}
