/** @import { Crossing } from "../types.js" */
/** @import { Box, Pose, Size } from "./geometry.js" */
/** @import { Group } from "./svg.js" */
/** @import { Arm } from "./wiring.js" */
import { shorten } from "../words.js";
import { beside, covers, overlap, reach, translate, within } from "./geometry.js";
import { textWidth } from "./measure.js";
import { centre, joinGroups } from "./svg.js";

const CARD_LINE = 16;
const HANDSHAKE = /^(proposal|agreement)/;
/** How far past its port a BPDU starts, so that it never hides the port. */
export const HEAD_START = 30;

/**
 * A BPDU's three main fields, one to a line, and then its flags. A message in the short form is one line.
 * @param {string} label
 */
function cardOf(label) {
  const fields = label.startsWith("(")
    ? [
        label
          .split(", ")
          .map((field) => shorten(field))
          .join(", "),
      ]
    : label.split(/ · | (?=\()/).map((field) => shorten(field, 20));
  const lines = [...fields.slice(0, 3), fields.slice(3).join(" · ")].filter(Boolean);
  const width = Math.max(...lines.map((line) => textWidth(line, 14))) + 14;
  return { lines, width, height: lines.length * CARD_LINE + 8 };
}

/**
 * @param {Pose} pose
 * @param {Size} card
 * @param {number} side 1 for the right, -1 for the left
 * @returns {Box}
 */
function cardBeside(pose, { width, height }, side) {
  const ahead = { ...pose, x: pose.x + pose.dx * 12, y: pose.y + pose.dy * 12 };
  return { ...beside(ahead, side * (13 + reach({ width, height }, -pose.dy, pose.dx))), width, height };
}

/**
 * Where a typical card is as its BPDU leaves.
 * @param {Arm} arm
 */
export const departingCard = (arm) =>
  cardBeside(arm.path.at(arm.socket + HEAD_START), cardOf("root S0 · cost 00 · from S0"), 1);

/**
 * A card rides on the right of its link, so that two that meet pass each other. If another card is there, it takes the
 * left, or waits for room.
 * @param {Group} layer
 * @param {Box} stage
 * @param {{ key: string, crossing: Crossing, pose: Pose }[]} bpdus
 * @param {(label: string) => string} restate
 */
export function drawCards(layer, stage, bpdus, restate) {
  /** @type {(Box & { key: string, crossing: Crossing, lines: string[] })[]} */
  const data = [];
  for (const { key, crossing, pose } of bpdus) {
    const label = restate(crossing.label);
    const card = cardOf(crossing.tag ? `${label} · tag ${crossing.tag}` : label);
    const spot = [1, -1]
      .map((side) => within(stage, cardBeside(pose, card, side)))
      // At the edge of the stage, a card can be pushed over its own BPDU.
      .sort((a, b) => Number(covers(a, pose)) - Number(covers(b, pose)))
      .find((box) => !data.some((other) => overlap(box, other)));
    if (spot) data.push({ ...spot, key, crossing, lines: card.lines });
  }
  const cards = joinGroups(layer, data, (d) => d.key, ["rect"])
    .attr("class", "card")
    .attr("transform", translate);
  centre(cards.select("rect")).attr("rx", 6);
  cards
    .selectAll("text")
    .data((d) => d.lines.map((line, i) => ({ line, y: (i - (d.lines.length - 1) / 2) * CARD_LINE })))
    .join("text")
    .attr("y", (d) => d.y)
    .attr("data-handshake", (d) => HANDSHAKE.exec(d.line)?.[0] ?? null)
    .text((d) => d.line);
}
