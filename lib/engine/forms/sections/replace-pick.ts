import type { Draft } from "../../drafts/draft";
import { msg, type Phrase } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import type { Reading } from "../form";
import { readInput } from "../read/read-input";
import type { Input } from "../state";

/**
 * A picker's input, once a new record has been typed in beside it. That replaces the one that was picked when the
 * page opened, but not one picked since. Reading the input as emptied keeps its check for a conflict.
 */
export function replacePick(reading: Reading, draft: Draft, picker: Input, noun: Phrase): Input {
  const emptied = { ...reading, submission: reading.submission.with(picker.name, "") };
  const input = picker.touched ? picker : readInput(emptied, picker.field, draft);
  input.required = false;
  if (input.text === "") return input;
  const both = msg("Either pick a {noun} or enter a new one. Clear one of the two.", { noun });
  return { ...input, touched: true, readError: translate(both, reading.user) };
}
