import type { SaveResult } from "../../forms/form";
import type { Receipt } from "../../forms/save/receipts";
import { DELETE } from "./names";

export interface ActionDone extends SaveResult {
  message: string;
  /** As in a `Flash`. */
  undo?: string;
}

export function resultOf(action: string, { message, change, redirect, file, undo }: Receipt): ActionDone {
  return { message, redirect, file, undo: action === DELETE ? change : undo };
}
