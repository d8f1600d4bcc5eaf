import type { Context } from "../../context";
import { hasOwnInput } from "../../fields/check-field";
import { takesSecret } from "../../fields/field";
import { splitKeys } from "../../fields/input-text";
import { displayValue, isMultiline, translateChoice } from "../../fields/kind";
import { MARKDOWN, renderMarkdown } from "../../fields/markdown";
import type { Parsed } from "../../fields/read-text";
import { inSentence, listOf, msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { asciiDigits } from "../../model/ascii-digits";
import { keyOf } from "../../model/keys";
import type { RecordChoice } from "../../records/choices";
import type { Locale } from "../../user";
import type { Consequences } from "../../writes/delete-record";
import { SECRET, THEIRS } from "../names";
import { fingerprint } from "../read/fingerprint";
import { parseInput } from "../read/parse-input";
import { conditionsOf } from "../read/read-submission";
import type { Entry, Input } from "../state";
import type { FieldView } from "../view";
import type { Offer, Offers } from "./load-offers";

export interface Describing {
  context: Context;
  offers: Offers;
  consequences: Map<Entry, Consequences>;
  isReview: boolean;
}

const KEEP_SECRET = msg("It is never shown. Leave this empty to keep it as it is.");

export function describeField(describing: Describing, input: Input, entry: Entry): FieldView {
  const { field } = input;
  const text = takesSecret(field) ? "" : input.text;
  const ofKind = field.kind.describe?.({ text, record: entry.draft.values, user: describing.context.user });
  return compact(Object.assign(describeInput(describing, input, entry), ofKind, input.view));
}

function describeInput(describing: Describing, input: Input, entry: Entry): FieldView {
  const { name, field, text } = input;
  const offer = describing.offers.get(input);
  const display = (shown: string): string => displayText(describing, { ...input, text: shown }, entry, offer);
  const { user } = describing.context;
  const [help, placeholder, prefix, suffix] = [field.help, field.placeholder, field.prefix, field.suffix].map(
    (hint) => hint && translate(hint, user),
  );
  const label = translate(field.label, user);
  const error = input.error ?? input.uploadError;
  const common = { label, help, placeholder, prefix, suffix, width: field.width, error };
  const html = field.input === MARKDOWN && text && !takesSecret(field) ? renderMarkdown(text) : undefined;
  const picked = offer ? choicesOf(text, offer, user) : fileOf(describing, input, entry);
  if (!input.editable)
    return {
      name,
      ...common,
      input: field.input,
      text: takesSecret(field) ? "" : display(text),
      html,
      isFigure: field.readOnly === true && field.input === "number",
      tone: field.tones?.[text],
      href: takesSecret(field) ? undefined : linkFor(field.input, text),
      picked,
    };

  if (takesSecret(field))
    return {
      name,
      ...common,
      ...describeConditions(describing, input, entry),
      help: help ?? (entry.draft.stored && !field.isPlain ? translate(KEEP_SECRET, user) : undefined),
      input: field.input,
      required: input.required && input.current === "",
      text: "",
      seen: SECRET,
    };

  const replace = input.inConflict ? fingerprint(input.current, !entry.draft.stored) : "";
  return {
    name,
    ...common,
    ...describeConditions(describing, input, entry),
    input: inputFor(input, offer),
    required: input.required,
    accessKey: field.accessKey,
    multiple: field.target?.multiple,
    text,
    html,
    seen: input.seen,
    touched: input.touched,
    reading: readingOf(describing, input, entry),
    display: describing.isReview ? display(text) : undefined,
    choices: offer
      ? offer.matches?.choices
      : field.kind.choices?.map((choice) => translateChoice(choice, user)),
    more: offer?.matches?.more,
    search: offer?.search,
    picked,
    choosing: field.file?.choosing(describing.context),
    dependsOn: offer?.dependsOn,
    conflict: input.inConflict
      ? {
          mine: display(text),
          theirs: display(input.current),
          replace,
          giveWay: `${THEIRS} ${fingerprint(text)} ${replace}`,
        }
      : undefined,
  };
}

function fileOf(
  { context }: Describing,
  { field, text, current }: Input,
  { draft }: Entry,
): FieldView["picked"] {
  if (!field.file || text === "" || takesSecret(field)) return undefined;
  const key = draft.model && draft.stored && text === current ? keyOf(draft.model, draft.stored) : undefined;
  return [{ value: text, ...field.file.link(context, text, key) }];
}

/** Only to what the input itself would accept, since another program may have stored anything. */
function linkFor(input: string, text: string): string | undefined {
  if (input === "email")
    return /^[^\s@]+@[^\s@]+$/.test(text)
      ? `mailto:${text.split("@").map(encodeURIComponent).join("@")}`
      : undefined;
  if (input === "tel")
    return /\p{Nd}/u.test(text) ? `tel:${asciiDigits(text).replace(/[^\d+]/g, "")}` : undefined;
  return input === "url" && /^https?:\/\//i.test(text) ? text : undefined;
}

function valueOf({ context }: Describing, input: Input, entry: Entry): Parsed {
  const { stored } = entry.draft;
  const isStored = stored && !input.field.isPlain && input.text === input.current;
  return isStored ? { value: input.field.get(stored) } : parseInput(input, entry, context.user);
}

function displayText(describing: Describing, input: Input, entry: Entry, offer?: Offer): string {
  if (offer)
    return choicesOf(input.text, offer, describing.context.user)
      .map(({ label }) => label)
      .join(", ");
  const { value, error } = valueOf(describing, input, entry);
  return error ? input.text : displayValue(input.field.kind, value, describing.context.user);
}

function readingOf(describing: Describing, input: Input, entry: Entry): string | undefined {
  const { kind } = input.field;
  if (!kind.reading || input.text.trim() === "" || input.error) return undefined;
  const { value, error } = valueOf(describing, input, entry);
  const reading = error ?? kind.reading(value, describing.context.user);
  // A number needs spelling out only once it has been typed in some other way.
  const isPlain = reading === input.text || (input.field.input === "number" && !input.touched);
  return isPlain ? undefined : reading;
}

function describeConditions(describing: Describing, input: Input, entry: Entry): Partial<FieldView> {
  const conditions = conditionsOf(input, entry.inputs);
  if (conditions.length === 0) return {};
  const inWords = conditions.map(({ other, values }) => {
    const texts = values.map((text) => displayText(describing, { ...other, text }, entry));
    return msg("{field} is {values}", { field: inSentence(other.field.label), values: listOf(texts, "or") });
  });
  return {
    dormant: input.dormant,
    // A read-only field cannot change on the page, so its verdict stands.
    showWhen: conditions.every(({ other }) => other.editable)
      ? conditions.map(({ other, values }) => ({ name: other.name, values }))
      : undefined,
    condition: translate(
      msg("Used only if {conditions}.", { conditions: listOf(inWords) }),
      describing.context.user,
    ),
  };
}

function inputFor({ field, text }: Input, offer?: Offer): string {
  if (offer && !offer.isComplete && ["select", "checkboxes"].includes(field.input)) return "picker";
  if (offer || hasOwnInput(field) || isMultiline(field.input)) return field.input;
  // A browser would drop the line breaks from a one-line input, and that would count as an edit.
  return text.includes("\n") ? "textarea" : field.input;
}

function choicesOf(text: string, { known }: Offer, locale: Locale): RecordChoice[] {
  return splitKeys(text).map(
    (value) => known.get(value) ?? { value, label: translate(msg("Not available"), locale) },
  );
}

/** Leaves out what is absent or false, which counts when a page has thousands of fields. */
function compact(view: FieldView): FieldView {
  const kept: Partial<Record<keyof FieldView, unknown>> = {};
  for (const name of Object.keys(view) as (keyof FieldView)[])
    if (view[name] !== undefined && view[name] !== false) kept[name] = view[name];
  return kept as FieldView;
}
