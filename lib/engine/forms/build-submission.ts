import { splitKeys } from "../fields/input-text";
import { toExactText } from "../model/exact-text";
import { join, seenName, TOKEN } from "./names";
import type { FormView } from "./view";
import { fieldsOf } from "./view-fields";

export interface SubmissionOptions {
  /** The page to start from. Its other fields are sent untouched, and a colleague's edits are noticed. */
  view?: FormView;
  /** The name of the button to press. By default "save". */
  button?: string;
}

/** For tests: what a browser would send after these values, keyed like the form, were typed in. */
export function buildSubmission(values: object, { view, button = "save" }: SubmissionOptions = {}): FormData {
  const texts = new Map<string, string[]>(view ? [[TOKEN, [view.token]]] : []);
  for (const { name, text, seen, multiple } of fieldsOf(view?.sections ?? [])) {
    if (seen === undefined) continue;
    texts.set(name, multiple ? splitKeys(text) : [text]).set(seenName(name), [seen]);
  }
  fill(texts, "", values);

  const data = new FormData();
  for (const [name, all] of texts)
    for (const text of all) data.append(name, text.replace(/\r\n?|\n/g, "\r\n"));
  data.append(button, "");
  return data;
}

function fill(texts: Map<string, string[]>, path: string, value: unknown): void {
  if (isPlainObject(value)) {
    for (const [name, inner] of Object.entries(value)) fill(texts, join(path, name), inner);
  } else if (value !== undefined) {
    const items = [value].flat().map((item) => (item === null ? "" : toExactText(item)));
    texts.set(path, items.length > 0 ? items : [""]);
  }
}

function isPlainObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
