// The tabs of a form's page. The browser uses this too.

/** Names the open tab, in a URL and in a submission. */
export const TAB = "_tab";

/** Where a record also has a page for reading, it asks for the form: with a section's name, for that section alone. */
export const EDIT = "_edit";

export interface Tab {
  /** Its name in URLs, which is the same in every language. */
  key: string;
  label: string;
}

/** Makes a path on this site open that tab. Without a key, it opens the first. */
export function withTab(url: string, key: string | null | undefined): string {
  const { pathname, searchParams: query } = new URL(url, "http://staple.invalid");
  if (key) query.set(TAB, key);
  else query.delete(TAB);
  return query.size > 0 ? `${pathname}?${query}` : pathname;
}
