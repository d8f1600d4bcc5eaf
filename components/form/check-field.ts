// Has the server validate a field that the user has left with another text. It is loaded when they first leave one.
import { SECRET } from "../../lib/engine/forms/names";
import type { FieldView } from "../../lib/engine/forms/view";
import type { FormServices } from "./form-context";
import { textOfField } from "./typed-text";

const PAUSE_MS = 100;

/** For each field, its latest question. The text is absent once that has come to nothing. */
const questions = new WeakMap<FieldView, { text?: string }>();

/** Null if there is no verdict, or if the text has changed since. */
export async function checkField(
  field: FieldView,
  element: HTMLElement,
  ask: FormServices["ask"],
): Promise<FieldView | null> {
  const waitsForSave = field.seen === SECRET || field.conflict || element.querySelector("[type=file]");
  if (waitsForSave || !document.hasFocus()) return null;
  await clickEnded();
  const text = textOfField(element, field);
  if (text === (questions.get(field) ?? field).text) return null;

  const question: { text?: string } = { text };
  questions.set(field, question);
  const answer = await ask(field.name, "check");
  await clickEnded();
  if (answer && questions.get(field) === question && textOfField(element, field) === text) return answer;
  question.text = undefined;
  return null;
}

/** A click on Save needs no check before it, and an error that appears during a click would move its button. */
async function clickEnded(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  while (document.body.matches(":active"));
}
