/** @import { Box, Pose, Size } from "./geometry.js" */
/** @import { Arm } from "./wiring.js" */
import { shorten } from "../words.js";
import { beside, reach } from "./geometry.js";
import { textWidth } from "./measure.js";

export const CARD_LINE = 16;
/** How far past its port a frame starts, so that it never hides the port. */
export const HEAD_START = 30;

/**
 * A BPDU's three main fields, one to a line, and then its flags.
 * @param {string} label
 */
export function cardOf(label) {
  const fields = label.split(/ · | (?=\()/).map((field) => shorten(field, 20));
  const lines = [...fields.slice(0, 3), fields.slice(3).join(" · ")].filter(Boolean);
  const width = Math.max(...lines.map((line) => textWidth(line, 14))) + 14;
  return { lines, width, height: lines.length * CARD_LINE + 8 };
}

export const typicalCard = () => cardOf("root S0 · cost 00 · from S0");

/**
 * A card rides on the right of its link, so that two that meet pass each other.
 * @param {Pose} pose
 * @param {Size} card
 * @returns {Box}
 */
export function cardBeside(pose, { width, height }) {
  return { ...beside(pose, 13 + reach({ width, height }, -pose.dy, pose.dx)), width, height };
}

/**
 * Where a card is as its BPDU leaves.
 * @param {Arm} arm
 * @param {Size} card
 */
export function cardAt(arm, card) {
  return cardBeside(arm.path.at(arm.socket + HEAD_START + 12), card);
}
