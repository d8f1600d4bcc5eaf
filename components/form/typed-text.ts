// What the inputs hold. They are uncontrolled, so nothing typed before the page's script arrives is lost.
import { inputText } from "@/lib/engine/fields/input-text";
import { Submission, textPairs } from "@/lib/engine/forms/submission";
import type { FieldView, FormView } from "@/lib/engine/forms/view";
import { fieldsOf, mapFields } from "@/lib/engine/forms/view-fields";

/** Reads one field from its own element, which stays quick in a form with thousands. */
export function textOfField(element: Element, { name, multiple }: FieldView): string {
  const controls = [...element.querySelectorAll<HTMLInputElement>("input, select, textarea")];
  const sent = controls.filter(
    (control) => control.name === name && (control.checked || !["checkbox", "radio"].includes(control.type)),
  );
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
  const earlier = new Map(fieldsOf(before.sections).map((field) => [field.name, field]));
  const sections = mapFields(answer.sections, (field) => {
    const old = earlier.get(field.name);
    if (!old || !field.seen) return field;
    const { revision = 0 } = old;
    const typed = now.text(field.name, field.multiple) ?? "";
    const sentText = sent.text(field.name, field.multiple) ?? "";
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
  });
  const withMarks = sections.map((section) => ({
    ...section,
    unsaved: section.unsaved || fieldsOf([section]).some(({ touched }) => touched),
  }));
  return { ...answer, sections: withMarks };
}
