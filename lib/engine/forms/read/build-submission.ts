import { Decimal } from "@prisma/client/runtime/client";
import { splitKeys } from "../../fields/input-text";
import { unambiguous } from "../../fields/read-number";
import { toExactText } from "../../model/exact-text";
import {
  countName,
  join,
  newKeys,
  orderName,
  removeName,
  rowName,
  sectionTokenName,
  seenName,
  STEP,
  TOKEN,
} from "../names";
import type { FormView } from "../view";
import { fieldsOf, sectionsOf } from "../view-fields";
import { Submission } from "./submission";

export interface SubmissionOptions {
  /** The page to start from. Its other fields are sent untouched, and a colleague's edits are noticed. */
  view?: FormView;
  /** The name of the button to press. By default "save". */
  button?: string;
}

/** For tests: what a browser would send after these values, keyed like the form, were typed in. */
export function buildSubmission(values: object, { view, button = "save" }: SubmissionOptions = {}): FormData {
  const sent: Sent = view ? untouched(view) : new Map();
  fill(sent, "", values);
  const data = new FormData();
  for (const [name, all] of sent) {
    for (const one of all)
      data.append(name, typeof one === "string" ? one.replace(/\r\n?|\n/g, "\r\n") : one);
  }
  data.append(button, "");
  return data;
}

/** Builds a submission from values alone, for the engine's own use where there is no page. */
export function submissionOf(values: object): Submission {
  const sent: Sent = new Map();
  fill(sent, "", values);
  return new Submission(
    [...sent].flatMap(([name, all]) =>
      all.flatMap((one): [string, string][] => (typeof one === "string" ? [[name, one]] : [])),
    ),
  );
}

type Sent = Map<string, (string | File)[]>;

function untouched({ token, wizard, sections }: FormView): Sent {
  const sent: Sent = new Map([[TOKEN, [token]]]);
  for (const section of sections)
    if (section.token) sent.set(sectionTokenName(section.name), [section.token]);
  if (wizard) sent.set(STEP, [String(wizard.current)]);
  for (const { path, rows, entries, sends } of sectionsOf(sections)) {
    if (sends) sent.set(countName(path), [sends.count]);
    if (rows)
      sent.set(orderName(path), [rows.order]).set(
        rowName(path),
        entries.flatMap(({ key }) => key ?? []),
      );
    for (const entry of entries) if (entry.removed) sent.set(removeName(entry.path), ["true"]);
  }
  for (const { name, text, seen, multiple, controls = {} } of fieldsOf(sections)) {
    for (const [control, value] of Object.entries(controls)) sent.set(control, [value]);
    if (seen !== undefined) sent.set(name, multiple ? splitKeys(text) : [text]).set(seenName(name), [seen]);
  }
  return sent;
}

/** An array of objects adds rows. Existing rows are given by key. */
function fill(sent: Sent, path: string, value: unknown): void {
  if (isPlainObject(value)) {
    for (const [name, inner] of Object.entries(value)) fill(sent, join(path, name), inner);
  } else if (Array.isArray(value) && value.some(isPlainObject)) {
    const keys = (sent.get(rowName(path)) ?? []) as string[];
    const nextKey = newKeys(keys);
    sent.set(rowName(path), keys);
    for (const row of value) {
      const key = nextKey();
      keys.push(key);
      fill(sent, join(path, key), row);
    }
  } else if (value !== undefined) {
    const items = [value]
      .flat()
      .map((item) => (item instanceof File ? item : item === null ? "" : asTyped(item)));
    sent.set(path, items.length > 0 ? items : [""]);
  }
}

/** A German user's "1.234" is over a thousand, so a number must not be spelt like that. */
function asTyped(value: unknown): string {
  return typeof value === "number" || Decimal.isDecimal(value)
    ? unambiguous(toExactText(value))
    : toExactText(value);
}

function isPlainObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
