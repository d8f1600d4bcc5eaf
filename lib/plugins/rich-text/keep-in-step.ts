// Keeps a plain text and its formatting in step. The plain text leads: formatting that has other words is dropped,
// so whatever is typed or sent without the editor is saved as it is.
import { keepName, seenName } from "../../engine/forms/names";
import type { Submission } from "../../engine/forms/read/submission";
import type { Input } from "../../engine/forms/state";
import { isFormattingOf, plainText } from "./html/plain-text";
import { readText } from "./render";

export function keepInStep(plain: Input, html: Input, submission: Submission): void {
  if (!plain.touched && !html.touched) return;
  const isFromPage = submission.has(seenName(plain.name));
  const hasChosen = submission.has(keepName(plain.name));
  if (!plain.touched && !isFromPage && html.text !== "") {
    // A program has sent only the HTML.
    retype(plain, plainText(readText(html.text).nodes, true));
  } else if (!plain.touched && plain.outdated && !hasChosen) {
    // This user has formatted words that a colleague has changed since.
    retype(plain, submission.text(plain.name) ?? plain.text);
    keepSeen(plain, submission);
  }

  const fits = (text: string): boolean => text !== "" && isFormattingOf(readText(text).nodes, plain.text);
  const isRemoved = html.touched && html.text === "" && !hasChosen;
  if (!isRemoved && !fits(html.text)) retype(html, fits(html.current) ? html.current : "");

  // A conflict is shown once, with the words.
  if (html.outdated && plain.touched && !hasChosen) {
    plain.outdated = true;
    keepSeen(html, submission);
  }
  if (plain.touched || hasChosen) html.outdated = false;
}

function retype(input: Input, text: string): void {
  input.text = text;
  input.touched = text !== input.current;
}

/** So that the next submission has the conflict too, until the user has chosen. */
function keepSeen(input: Input, submission: Submission): void {
  input.seen = submission.text(seenName(input.name)) ?? input.seen;
}
