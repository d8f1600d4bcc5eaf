import { escapeUploadName } from "../../lib/engine/files/upload-name";
import { PROBE } from "../../lib/engine/forms/names";
import { isButton } from "../../lib/engine/forms/read/intent";
import { textPairs } from "../../lib/engine/forms/read/submission";
import { type Answer, type FormAction, sizeOf, UNREACHABLE } from "../../lib/web/answer";
import { callAction } from "./call-action";

/**
 * Sends the form, and returns the answer with the data that it answers. `unanswered` is an earlier
 * submission whose answer was lost: if it was stored after all, the page must learn that first.
 */
export async function sendForm(
  action: FormAction,
  form: HTMLFormElement,
  button: HTMLElement | null,
  unanswered: FormData | null,
  limit: { bytes: number; message: string },
): Promise<{ answer: Answer; sent: FormData }> {
  const sent = withEscapedFileNames(new FormData(form, button));
  if (sizeOf(sent) > limit.bytes) return { answer: { kind: "failure", message: limit.message }, sent };

  // The answer replaces these inputs, and a script cannot carry a chosen file over to the new ones.
  const fileInputs = form.querySelectorAll<HTMLInputElement>("input[type=file]");
  for (const input of fileInputs) input.disabled = true;
  try {
    if (unanswered && !isSameTyping(unanswered, sent)) {
      unanswered.set(PROBE, "");
      const answer = await callAction(action, unanswered);
      if (answer === UNREACHABLE || answer.kind === "leave" || (answer.kind === "view" && answer.view.saved))
        return { answer, sent: unanswered };
    }
    return { answer: await callAction(action, sent), sent };
  } finally {
    for (const input of fileInputs) input.disabled = false;
  }
}

function withEscapedFileNames(data: FormData): FormData {
  const escaped = new FormData();
  for (const [name, value] of data) {
    if (typeof value === "string") escaped.append(name, value);
    else escaped.append(name, value, escapeUploadName(value.name));
  }
  return escaped;
}

export function isSameTyping(one: FormData, other: FormData): boolean {
  const typing = (data: FormData): string =>
    JSON.stringify(textPairs(data).filter(([name]) => !isButton(name) && name !== PROBE));
  return typing(one) === typing(other);
}
