// The editor is the largest script that Staple has, so only a field that is about to be edited loads it.
import type { RichTextView } from "../declaration";
import type { Editor } from "./editor";
import type { Markdown } from "./markdown";

type Format = RichTextView["format"];

export interface Loaded {
  Editor: typeof Editor;
  markdown?: Markdown;
}

const loaded = new Map<Format, Loaded>();

/** So that an input which the form replaces has its editor at once. */
export function loadedEditor(format: Format): Loaded | undefined {
  return loaded.get(format);
}

/** Undefined if it cannot be fetched. */
export async function loadEditor(format: Format): Promise<Loaded | undefined> {
  try {
    const [{ Editor }, module] = await Promise.all([
      import("./editor"),
      format === "markdown" ? import("./markdown") : undefined,
    ]);
    if (!loaded.has(format)) loaded.set(format, { Editor, markdown: module?.markdown });
  } catch (error) {
    console.warn("The editor could not be loaded.", error);
  }
  return loaded.get(format);
}
