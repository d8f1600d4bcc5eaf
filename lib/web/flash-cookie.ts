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
