// A page is named by its group and the number of records before it, as in "Ticket.CHANGED.20".
import type { ChangeGroup, SummaryOptions } from "./types";

const USUAL_SIZE = 20;
const LARGEST_SIZE = 200;

export interface Paging {
  size: number;
  /** The group that is not on its first page. */
  group: string;
  offset: number;
}

export function readPaging({ size = USUAL_SIZE, page }: SummaryOptions): Paging {
  const [, group = "", offset = "0"] = /^([\w.]+)\.(\d{1,9})$/.exec(page ?? "") ?? [];
  return { size: Math.max(0, Math.min(Math.trunc(size), LARGEST_SIZE)), group, offset: Number(offset) };
}

export function offsetOf(paging: Paging, group: string): number {
  return paging.group === group ? paging.offset : 0;
}

export function neighbours(
  paging: Paging,
  group: string,
  count: number,
): Pick<ChangeGroup, "previous" | "next" | "isPaged"> {
  const offset = offsetOf(paging, group);
  return {
    ...(paging.group === group && { isPaged: true }),
    ...(offset > 0 && { previous: `${group}.${Math.max(0, offset - paging.size)}` }),
    ...(offset + paging.size < count && { next: `${group}.${offset + paging.size}` }),
  };
}
