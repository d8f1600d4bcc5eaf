import { hash } from "node:crypto";

const NEW_RECORD = "*";

/** Stands for the text that an input showed, so that the page need not send long texts twice. */
export function fingerprint(text: string, isNewRecord = false): string {
  return (isNewRecord ? NEW_RECORD : "") + hash("sha256", text, "base64url").slice(0, 12);
}

export function isOfNewRecord(print: string): boolean {
  return print.startsWith(NEW_RECORD);
}

export function isOfSameText(print: string, other: string): boolean {
  return print.replace(NEW_RECORD, "") === other.replace(NEW_RECORD, "");
}
