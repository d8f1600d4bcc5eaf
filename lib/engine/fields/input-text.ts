// An input's value as one text. The browser and the server must agree on this, so both use it.

/** Browsers send line breaks as CRLF, whatever was stored. */
export function normalizeLines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function joinKeys(keys: string[]): string {
  return [...new Set(keys.filter(Boolean))].sort().join("\n");
}

export function splitKeys(text: string): string[] {
  return text === "" ? [] : text.split("\n");
}

/** Of several values under one name, the last counts unless the input takes many. */
export function inputText(values: string[], multiple: boolean | undefined): string {
  return multiple ? joinKeys(values) : normalizeLines(values.at(-1) ?? "");
}
