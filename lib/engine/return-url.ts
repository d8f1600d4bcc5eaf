export const RETURN_URL = "return_url";

const ORIGIN = "http://staple.invalid";
/** It has room for the longest conditions of a list, in which each byte may take three characters. */
const LONGEST = 16_000;

/** The URL if it is a path on this site, however it is spelt, and otherwise null. */
export function safeReturnUrl(url: unknown): string | null {
  if (typeof url !== "string" || url.length > LONGEST) return null;
  // Browsers read a backslash as a slash, and drop tabs and line breaks.
  if (!/^\/(?![/\\])/.test(url) || /\p{Cc}/u.test(url)) return null;
  const { origin, pathname, search } = new URL(url, ORIGIN);
  // "/.//host" resolves to "//host", and a proxy may decode "/%2Fhost" to the same.
  if (origin !== ORIGIN || /^\/(\/|%(25)*(2f|5c|[01][0-9a-f]))/i.test(pathname)) return null;
  return pathname + search;
}

/** Adds the way back to a link. The plain list needs none, since it is where every page falls back to. */
export function withReturnUrl(path: string, returnUrl: string | null): string {
  if (!returnUrl) return path;
  return `${path}${path.includes("?") ? "&" : "?"}${RETURN_URL}=${encodeURIComponent(returnUrl)}`;
}
