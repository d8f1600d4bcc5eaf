// The parameters of a list's URL. The browser uses these too.
export const GROUP = "_group";
export const TOTALS = "_totals";
export const FIGURE = "_figure";
export const ORDER = "_order";

/** The figure that every group has. */
export const COUNT = "count";

/** In `_order`: by the groups' own names, dates or numbers. */
export const LABEL = "label";

export function namesIn(text = ""): string[] {
  return text.split(",").filter(Boolean);
}
