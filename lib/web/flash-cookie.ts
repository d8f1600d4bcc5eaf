import { shorten } from "../engine/wording";

/** Carries a message to the next page. Scripts set and clear it too, so it is not HttpOnly. */
export const FLASH_COOKIE = "staple.flash";
export const FLASH_SECONDS = 30;

/** Short enough for a cookie in any alphabet. */
export function flashText(message: string): string {
  return shorten(message, 400);
}

export function setFlashInBrowser(message: string): void {
  const age = message ? FLASH_SECONDS : 0;
  document.cookie = `${FLASH_COOKIE}=${encodeURIComponent(flashText(message))}; path=/; max-age=${age}; samesite=lax`;
}

/** Carries the path of the record that was saved last, until its list has highlighted it. */
export const EDITED_COOKIE = "staple.edited";
export const EDITED_SECONDS = 15 * 60;

export function setEditedInBrowser(path: string): void {
  document.cookie = `${EDITED_COOKIE}=${encodeURIComponent(path)}; path=/; max-age=${EDITED_SECONDS}; samesite=lax`;
}
