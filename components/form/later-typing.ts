// The user can go on typing while a save is in flight. The server's response must not overwrite that text.
import { SECRET } from "../../lib/engine/forms/names";
import { Submission, textPairs } from "../../lib/engine/forms/read/submission";
import type { EntryView, FieldView, FormView, SectionView } from "../../lib/engine/forms/view";
import { fieldsOf, mapSections, sectionsOf, textIn } from "../../lib/engine/forms/view-fields";

/** What the page held when the request was sent, and what it holds now. */
interface Page {
  sent: Submission;
  now: Submission;
  /** The names of the inputs that sent a file. */
  sentFiles: Set<string>;
  /** The fields before the response, by name. */
  fields: Map<string, FieldView>;
  /** The rows before the response, by the path of their section. */
  rows: Map<string, EntryView[]>;
  /** Saving a new row changes its path. These are the paths that such rows had. */
  vacatedPaths: Set<string>;
  /** For each such row, its old path by its new one. */
  oldPaths: Map<string, string>;
  keepsSecrets?: boolean;
}

/** Returns the server's view, with whatever the user has typed since the request was sent. */
export function withLaterTyping(
  answer: FormView,
  before: FormView,
  sentData: FormData,
  nowData: FormData,
): FormView {
  const createdRows = Object.entries(answer.saved?.rows ?? {});
  const page: Page = {
    sent: new Submission(textPairs(sentData)),
    now: new Submission(textPairs(nowData)),
    sentFiles: namesWithFiles(sentData),
    fields: new Map(fieldsOf(before.sections).map((field) => [field.name, field])),
    rows: new Map(sectionsOf(before.sections).map(({ path, entries, rows }) => [path, rows ? entries : []])),
    vacatedPaths: new Set(createdRows.map(([oldPath]) => oldPath)),
    oldPaths: new Map(createdRows.map(([oldPath, newPath]) => [newPath, oldPath])),
    keepsSecrets: answer.keepsSecrets,
  };
  return { ...answer, sections: mapSections(answer.sections, (section) => mergeSection(page, section)) };
}

function mergeSection(page: Page, section: SectionView): SectionView {
  const entries = section.entries.map((entry) => ({
    ...entry,
    fields: entry.fields.map((field) => mergeField(page, field, entry.path)),
  }));
  const merged = { ...section, entries: [...entries, ...rowsBegunSince(page, section)] };
  return { ...merged, unsaved: section.unsaved || fieldsOf([merged]).some(({ touched }) => touched) };
}

/** The server drops empty rows. This keeps those that the user has typed in since. */
function rowsBegunSince({ sent, now, rows, vacatedPaths }: Page, section: SectionView): EntryView[] {
  const answered = new Set(section.entries.map(({ path }) => path));
  return (rows.get(section.path) ?? [])
    .filter(({ path }) => !answered.has(path) && !vacatedPaths.has(path))
    .filter(({ fields }) => fields.some((field) => textIn(now, field) !== textIn(sent, field)))
    .map((row) => ({
      ...row,
      fields: row.fields.map((field) => ({ ...field, text: textIn(now, field), touched: true })),
    }));
}

/** Inputs are uncontrolled: one shows a new `text` only if its `revision` changes. */
function mergeField(page: Page, field: FieldView, entryPath: string): FieldView {
  const revision = page.fields.get(field.name)?.revision ?? 0;
  const keepInput = { ...field, revision };
  const resetInput = { ...field, revision: revision + 1 };

  // This is a spare row that has taken the path of a row that was just saved.
  if (page.vacatedPaths.has(entryPath)) return resetInput;
  const old = fieldBefore(page, field, entryPath);
  if (!old || !field.seen) return field;
  if (page.keepsSecrets && field.seen === SECRET) return keepInput;

  const typed = textIn(page.now, old);
  const sent = textIn(page.sent, old);
  if (typed === field.text && !page.sentFiles.has(old.name)) return keepInput;
  if (typed === sent) return resetInput;

  // The server empties the input of a note that it has posted. Keep only what was typed after the note.
  const wasPosted = field.text === "" && sent !== "" && typed.startsWith(sent);
  if (wasPosted) return { ...resetInput, text: typed.slice(sent.length).trimStart(), touched: true };

  // If the server has another value, the user has not seen it. The old fingerprint makes that a conflict.
  const isAsSent = field.text === sent || field.text === sent.trim();
  return { ...keepInput, text: typed, touched: true, seen: isAsSent ? field.seen : old.seen };
}

/** The same field before the response, when its row may have had another path. */
function fieldBefore(
  { fields, oldPaths }: Page,
  { name }: FieldView,
  entryPath: string,
): FieldView | undefined {
  const oldPath = oldPaths.get(entryPath) ?? entryPath;
  return fields.get(oldPath + name.slice(entryPath.length));
}

function namesWithFiles(data: FormData): Set<string> {
  return new Set([...data].flatMap(([name, value]) => (typeof value !== "string" && value.name ? name : [])));
}
