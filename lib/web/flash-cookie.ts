import { shorten } from "../engine/wording";

/** Carries a message to the next page. Scripts set and clear it too, so it is not HttpOnly. */
export const FLASH_COOKIE = "staple.flash";
export const FLASH_SECONDS = 30;

export interface Flash {
  message: string;
  /** What the message offers to undo: a change that deleted something, or the URL of a page that undoes another. */
  undo?: string;
  /** The id of a file that the page offers for download. */
  file?: string;
  isRefusal?: boolean;
}

const REFUSAL = "!";
const FILE = "@";

/** Short enough for a cookie in any alphabet. */
export function flashText({ message, undo = "", file, isRefusal }: Flash): string {
  return `${isRefusal ? REFUSAL : file ? FILE + file : undo} ${shorten(message, 400)}`;
}

export function flashOf(text: string): Flash {
  const [, undo, message = ""] = /^(\S*) (.*)$/s.exec(text) ?? [];
  if (undo?.startsWith(FILE)) return { message, file: undo.slice(1) };
  return undo === REFUSAL ? { message, isRefusal: true } : { message, undo: undo || undefined };
}

export function setFlashInBrowser(flash: Flash): void {
  const age = flash.message ? FLASH_SECONDS : 0;
  document.cookie = `${FLASH_COOKIE}=${encodeURIComponent(flashText(flash))}; path=/; max-age=${age}; samesite=lax`;
}

/** Carries the path of the record that was saved last, until its list has highlighted it. */
export const EDITED_COOKIE = "staple.edited";
export const EDITED_SECONDS = 15 * 60;

export function setEditedInBrowser(path: string): void {
  document.cookie = `${EDITED_COOKIE}=${encodeURIComponent(path)}; path=/; max-age=${EDITED_SECONDS}; samesite=lax`;
}
