// The textareas that the form reads. The editor starts from them, and writes each change back.

export interface Texts {
  text: string;
  /** For a plain text, the same with its formatting. */
  html: string;
}

export interface TextBox {
  readonly element: HTMLTextAreaElement;
  /** The name of the input that has the formatting of a plain text. */
  htmlName?: string;
  /** Formatted texts that were inserted before the editor had loaded, and where their plain text starts. */
  inserted: (Texts & { start: number })[];
}

export function htmlElementOf({ htmlName = "" }: Pick<TextBox, "htmlName">): HTMLTextAreaElement | null {
  return document.getElementById(htmlName) as HTMLTextAreaElement | null;
}

export function readTexts(box: TextBox): Texts {
  return { text: box.element.value, html: htmlElementOf(box)?.value ?? "" };
}

export function setValue(element: HTMLTextAreaElement | null, value: string): void {
  if (!element || element.value === value) return;
  element.value = value;
  element.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Tells the editors that the form has replaced the input with a text's formatting. */
export const REPLACED = "staple:html-replaced";
