// Tags as one text. The browser and the server must agree on this, so both use it.

export const TAG_SEPARATOR = /[,\n、，،]/;

/** With commas between them, or as a JSON array if a tag would not survive that. */
export function joinTags(tags: string[]): string {
  const isPlain = tags.every((tag) => /^[^\s[](.*\S)?$/.test(tag) && !TAG_SEPARATOR.test(tag));
  return isPlain ? tags.join(", ") : JSON.stringify(tags);
}

export function splitTags(text: string): string[] {
  try {
    const array: unknown = JSON.parse(text);
    if (Array.isArray(array) && array.every((tag) => typeof tag === "string")) return array;
  } catch {
    // It is the usual text, with commas.
  }
  return text
    .split(TAG_SEPARATOR)
    .map((tag) => tag.trim())
    .filter(Boolean);
}
