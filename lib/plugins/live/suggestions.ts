// A suggested value follows until the user types over it. The server keeps nothing between two requests, so the
// page sends back a fingerprint of the text that was suggested last.
import { textOf } from "../../engine/fields/field";
import { keepName, seenName, TOKEN } from "../../engine/forms/names";
import { fingerprint, isOfSameText } from "../../engine/forms/read/fingerprint";
import { Submission } from "../../engine/forms/read/submission";
import { type FormState, type Input, isSectionChanged, type SectionState } from "../../engine/forms/state";
import type { FormRecord } from "./outline";
import type { Effects, Follow } from "./run-live";

const markName = (input: string): string => `${input}._suggested`;

/** In place of a fingerprint: the user has settled a conflict in this input, so its text is theirs. */
const CHOSEN = "chosen";

/** A section that has just been saved was read as if nothing had been sent. */
function sentTo({ submission }: FormState, top: SectionState): Submission {
  return top.token === undefined && submission.has(TOKEN) ? Submission.empty : submission;
}

function markOf(sent: Submission, { name }: Input): string | undefined {
  return sent.has(keepName(name)) ? CHOSEN : sent.text(markName(name));
}

function textIn(sent: Submission, { name, field }: Input): string {
  return sent.text(name, field.target?.multiple) ?? "";
}

function isTypedOver(sent: Submission, input: Input): boolean {
  const mark = markOf(sent, input);
  if (mark !== undefined) return mark !== fingerprint(textIn(sent, input));
  // A program that names a value means it, even if that is the stored one.
  return input.touched || (!sent.has(seenName(input.name)) && textIn(sent, input) !== "");
}

function hasNewPick({ fields, sections }: FormRecord, read: Set<Input>): boolean {
  const isCreating = sections.some(
    ({ section, state }) => section.belowField && state && isSectionChanged(state),
  );
  return (
    isCreating ||
    [...fields.values()].some(
      ({ field, shown }) => field.target && shown?.input.touched && read.has(shown.input),
    )
  );
}

/** `stored` is what `live` makes of the stored values. A new record has none. */
export function following(form: FormState, stored?: Effects): Follow {
  return (record, place, suggestion, read) => {
    const { input, top } = place.shown ?? {};
    const sent = top ? sentTo(form, top) : Submission.empty;
    if (input?.editable && isTypedOver(sent, input)) return undefined;

    const row = record.draft.stored;
    const current = input?.current ?? (row ? textOf(place.field, place.field.get(row), form.user) : "");
    const earlier = stored?.suggestions.get(place);
    // An order keeps the price at which it was placed, and a slug that someone chose stays.
    const isOpen = !row || current === "" || current === earlier || hasNewPick(record, read);
    if (isOpen && suggestion !== earlier) return suggestion;
    if (!input?.editable || markOf(sent, input) === undefined) return undefined;
    // The page holds an earlier suggestion. Its cause was either saved by another section's button, or taken back.
    return textIn(sent, input) === suggestion ? suggestion : current;
  };
}

/** Puts each suggestion into its input, where it is validated and saved as if it had been typed. */
export function applySuggestions(form: FormState, { suggestions, followed }: Effects): void {
  for (const { shown } of suggestions.keys()) {
    const mark = shown && markOf(sentTo(form, shown.top), shown.input);
    if (mark) shown.input.view = { ...shown.input.view, controls: { [markName(shown.input.name)]: mark } };
  }
  for (const { place, text } of followed) {
    if (!place?.shown?.input.editable) continue;
    const { input, entry, top } = place.shown;
    const sent = sentTo(form, top);
    const isNew = !entry.draft.stored || Boolean(input.field.isPlain);
    // What a new page starts with is no edit.
    const isFirstView = sent.pairs.length === 0 && entry.needed;
    input.seen = isFirstView ? fingerprint(text, true) : (sent.text(seenName(input.name)) ?? input.seen);
    input.text = text;
    input.touched = isNew ? !isOfSameText(fingerprint(text), input.seen) : text !== input.current;
    if (!isNew && !input.touched) input.seen = fingerprint(text);
    input.view = {
      ...input.view,
      isSuggested: true,
      controls: { [markName(input.name)]: fingerprint(text) },
    };
  }
}
