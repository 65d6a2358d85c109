/** @import { Edit } from "./edits.js" */

/**
 * @typedef {object} Field
 * @property {string} id stays the same through a rename, so that the field keeps the focus
 * @property {string} label
 * @property {"text" | "number" | "choice" | "flag" | "button"} type
 * @property {string | number | boolean} [value]
 * @property {string} [help]
 * @property {(string | number)[][]} [options] each a value and, if it differs, its label
 * @property {(value: string) => Edit} edit
 * @typedef {{ id: string, title: string, note?: string, fields: Field[] }} Section
 */

/** @type {(step: number) => number[][]} */
export const priorities = (step) => Array.from({ length: 16 }, (_, i) => [i * step]);

/** @type {(type: Field["type"]) => (id: string, label: string, value: Field["value"], edit: Field["edit"], more?: Partial<Field>) => Field} */
const fieldOf = (type) => (id, label, value, edit, more) => ({ id, label, type, value, edit, ...more });
export const [text, number, choice, flag] = /** @type {const} */ (["text", "number", "choice", "flag"]).map(fieldOf);

/** @type {(id: string, label: string, edit: Edit) => Field} */
export const button = (id, label, edit) => ({ id, label, type: "button", edit: () => edit });
