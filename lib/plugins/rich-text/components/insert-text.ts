export interface Insertion {
  text: string;
  /** The same with its formatting, for an editor. */
  html?: string;
}

/** An input that inserts the text itself prevents this event's default. */
export const INSERT = "staple:insert";

/** Puts a text at the caret of an input, and gives that the focus. */
export function insertText(id: string, detail: Insertion): void {
  const input = document.getElementById(id);
  if (!input?.dispatchEvent(new CustomEvent(INSERT, { detail, cancelable: true }))) return;
  input.focus();
  // Unlike setting the value, this can be undone with Ctrl-Z.
  if (detail.text) document.execCommand("insertText", false, detail.text);
}
