// What the inputs hold. They are uncontrolled, so nothing typed before the page's script arrives is lost.
import { inputText } from "@/lib/engine/fields/input-text";
import { Submission, textPairs } from "@/lib/engine/forms/submission";
import type { FieldView, FormView } from "@/lib/engine/forms/view";
import { fieldsOf, mapSections, sectionsOf } from "@/lib/engine/forms/view-fields";

function isSent({ type, checked, value }: HTMLInputElement): boolean {
  return type === "file" ? value !== "" : checked || !["checkbox", "radio"].includes(type);
}

/** Reads one field from its own element, which stays quick in a form with thousands. */
export function textOfField(
  element: Element,
  { name, multiple }: Pick<FieldView, "name" | "multiple">,
): string {
  const controls = [...element.querySelectorAll<HTMLInputElement>("input, select, textarea")];
  const sent = controls.filter((control) => control.name === name && isSent(control));
  return inputText(
    sent.map(({ value }) => value),
    multiple,
  );
}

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
  const earlierFields = new Map(fieldsOf(before.sections).map((field) => [field.name, field]));
  const earlierRows = new Map(
    sectionsOf(before.sections).map(({ path, entries, rows }) => [path, rows && entries]),
  );

  function merge(field: FieldView): FieldView {
    const old = earlierFields.get(field.name);
    if (!old || !field.seen) return field;
    const { revision = 0 } = old;
    const [typed, sentText] = [textIn(now, field), textIn(sent, field)];
    if (typed === field.text) return { ...field, revision };
    if (typed === sentText) return { ...field, revision: revision + 1 };
    // If the answer holds another value, the user has not seen it, and must not be taken to have.
    return {
      ...field,
      revision,
      text: typed,
      touched: true,
      seen: field.text === sentText ? field.seen : old.seen,
    };
  }

  const sections = mapSections(answer.sections, (section) => {
    const paths = new Set(section.entries.map(({ path }) => path));
    const typedIn = (earlierRows.get(section.path) ?? [])
      .filter(
        ({ path, fields }) =>
          !paths.has(path) && fields.some((field) => textIn(now, field) !== textIn(sent, field)),
      )
      .map((entry) => ({
        ...entry,
        fields: entry.fields.map((field) => ({ ...field, text: textIn(now, field), touched: true })),
      }));
    const entries = [
      ...section.entries.map((entry) => ({ ...entry, fields: entry.fields.map(merge) })),
      ...typedIn,
    ];
    const merged = { ...section, entries };
    return { ...merged, unsaved: section.unsaved || fieldsOf([merged]).some(({ touched }) => touched) };
  });
  return { ...answer, sections };
}

/** What the server needs in order to say something about one field: no files, and no other rows. */
export function dataAround(form: HTMLFormElement, name: string): FormData {
  const field = document.getElementById(name);
  const data = new FormData();
  for (const control of form.querySelectorAll<HTMLInputElement>("input, select, textarea")) {
    const isInOtherRow = control.closest("[data-row]")?.contains(field) === false;
    if (control.name && control.type !== "file" && isSent(control) && !isInOtherRow)
      data.append(control.name, control.value);
  }
  return data;
}
