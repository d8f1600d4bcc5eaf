import { Submission, textPairs } from "../../lib/engine/forms/read/submission";
import type { EntryView, FieldView, FormView } from "../../lib/engine/forms/view";
import { fieldsOf, mapSections, sectionsOf } from "../../lib/engine/forms/view-fields";

/** The server's answer, except where the user has typed on while it was on its way. */
export function withLaterTyping(
  answer: FormView,
  before: FormView,
  sentData: FormData,
  nowData: FormData,
): FormView {
  const [sent, now] = [new Submission(textPairs(sentData)), new Submission(textPairs(nowData))];
  const textIn = (submission: Submission, { name, multiple }: FieldView): string =>
    submission.text(name, multiple) ?? "";
  const sentFiles = new Set(
    [...sentData].flatMap(([name, value]) => (typeof value !== "string" && value.name ? name : [])),
  );
  const earlierFields = new Map(fieldsOf(before.sections).map((field) => [field.name, field]));
  const earlierRows = new Map(
    sectionsOf(before.sections).map(({ path, entries, rows }) => [path, rows && entries]),
  );
  const created = answer.saved?.rows ?? {};
  const formerPaths = new Map(Object.entries(created).map(([former, present]) => [present, former]));

  function merge(field: FieldView, { path }: EntryView): FieldView {
    const { revision = 0 } = earlierFields.get(field.name) ?? {};
    // A row that was created has a new path, and a spare row may have taken its old one.
    if (path in created) return { ...field, revision: revision + 1 };
    const old = earlierFields.get((formerPaths.get(path) ?? path) + field.name.slice(path.length));
    if (!old || !field.seen) return field;

    const [typed, sentText] = [textIn(now, old), textIn(sent, old)];
    if (typed === field.text && !sentFiles.has(old.name)) return { ...field, revision };
    if (typed === sentText) return { ...field, revision: revision + 1 };
    // A note that was posted leaves only what has been typed after it.
    if (field.text === "" && typed.startsWith(sentText) && sentText !== "") {
      return {
        ...field,
        revision: revision + 1,
        text: typed.slice(sentText.length).trimStart(),
        touched: true,
      };
    }
    // If the answer holds another value, the user has not seen it, and must not be taken to have.
    const seen = field.text === sentText.trim() || field.text === sentText ? field.seen : old.seen;
    return { ...field, revision, text: typed, touched: true, seen };
  }

  const sections = mapSections(answer.sections, (section) => {
    const paths = new Set([...section.entries.map(({ path }) => path), ...Object.keys(created)]);
    // An empty row is not in the answer, but may have been typed in since.
    const begun = (earlierRows.get(section.path) ?? [])
      .filter(
        ({ path, fields }) =>
          !paths.has(path) && fields.some((field) => textIn(now, field) !== textIn(sent, field)),
      )
      .map((entry) => ({
        ...entry,
        fields: entry.fields.map((field) => ({ ...field, text: textIn(now, field), touched: true })),
      }));
    const entries = section.entries.map((entry) => ({
      ...entry,
      fields: entry.fields.map((field) => merge(field, entry)),
    }));
    const merged = { ...section, entries: [...entries, ...begun] };
    return { ...merged, unsaved: section.unsaved || fieldsOf([merged]).some(({ touched }) => touched) };
  });
  return { ...answer, sections };
}
