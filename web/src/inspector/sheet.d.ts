// What the inspector shows of one thing. It is plain data, so that it can be tested without a page.

import type { Item, Reason } from "../types.js";

/** Text, which may lead to another thing or to a moment. */
export interface Cell {
  text: string;
  detail?: string;
  item?: Item;
  time?: number;
  tone?: string;
}

export type Block =
  | { kind: "text"; title?: string; text: string }
  | { kind: "bytes"; title: string; text: string }
  | { kind: "table"; title?: string; columns?: string[]; rows: Cell[][]; text?: string }
  | { kind: "offers"; title: string; text: string; reason: Reason; labels: Cell[] };

export interface Sheet {
  title: string;
  subtitle?: string;
  blocks: Block[];
}
