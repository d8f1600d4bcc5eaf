// Finds the records that a form's relation fields show and offer. Rows that share choices share the queries.
import { withDeleted } from "../../access/rules";
import type { Context } from "../../context";
import type { Target } from "../../fields/field";
import { splitKeys } from "../../fields/input-text";
import { groupBy } from "../../group-by";
import { limits } from "../../limits";
import { decodeKey } from "../../model/keys";
import type { Row } from "../../model/metadata";
import { choicesFor, type Matches, type RecordChoice, searchChoices } from "../../records/choices";
import type { User } from "../../user";
import { searchName } from "../names";
import type { Intent } from "../read/intent";
import { groupByTarget, narrowedTarget } from "../read/narrow-choices";
import { parseInput } from "../read/parse-input";
import { entriesAndTemplates, type Entry, type FormState, type Input } from "../state";

export interface Offer {
  /** Every record that the input's texts refer to, by key. */
  known: Map<string, RecordChoice>;
  matches?: Matches;
  /** Whether the matches are all that there is to choose from. */
  isComplete?: boolean;
  search?: string;
  /** The inputs that narrow the choices. */
  dependsOn?: string[];
}

export type Offers = Map<Input, Offer>;

const MATCHES_SHOWN = 20;

/** The inputs that list every choice, and how many they can. With more, the field becomes a picker. */
function mostListed(input = ""): number | undefined {
  return { select: limits.rowsInSection, checkboxes: 24 }[input];
}

export async function loadOffers(context: Context, form: FormState, intent?: Intent): Promise<Offers> {
  const offers: Offers = new Map();
  const asked = intent && "name" in intent && intent.verb !== "check" ? intent.name : undefined;
  const byDraft = groupBy(entriesAndTemplates(form.sections), ({ draft }) => draft);
  const choosers = [...byDraft.values()].flatMap((entries) => choosersIn(entries, context.user));
  await Promise.all(
    groupByTarget(choosers).map(async ([target, group]) => {
      const shared = await loadShared(
        context,
        target,
        group.map(({ input }) => input),
      );
      for (const { input, dependsOn } of group) {
        const search = form.submission.text(searchName(input.name)) ?? "";
        // Once a match has been picked and saving was tried, the search has done its job.
        const isSearching =
          input.name === asked || (search !== "" && intent && (intent.verb !== "save" || !input.touched));
        const found = isSearching &&
          input.editable &&
          !shared.isComplete && {
            search,
            matches: await searchChoices(context, target, search, MATCHES_SHOWN),
          };
        offers.set(input, { ...shared, ...found, dependsOn });
      }
    }),
  );
  return offers;
}

interface Chooser {
  input: Input;
  target: Target;
  dependsOn?: string[];
}

/** The relation inputs of one record, each narrowed by what has been typed into the others. */
function choosersIn(entries: Entry[], user: User): Chooser[] {
  const inputs = entries.flatMap((entry) => entry.inputs);
  const record = inputs.some(({ field }) => field.where) ? typedRecord(entries, user) : {};
  return inputs.flatMap((input) => {
    const read = new Set<string | symbol>();
    const watched = new Proxy(record, { get: (row, name) => read.add(name) && Reflect.get(row, name) });
    const target = narrowedTarget(input, watched, user);
    const isRead = ({ name, columns }: Input["field"]): boolean =>
      columns.length > 0 ? columns.some((column) => read.has(column)) : read.has(name);
    const others = inputs.filter(({ field }) => field !== input.field && isRead(field));
    return target
      ? { input, target, dependsOn: others.length > 0 ? others.map(({ name }) => name) : undefined }
      : [];
  });
}

function typedRecord(entries: Entry[], user: User): Row {
  const record = { ...entries[0]?.draft.values };
  for (const entry of entries) {
    for (const input of entry.inputs.filter(
      ({ editable, touched }) => editable && (touched || !entry.draft.stored),
    )) {
      const { value, error } = parseInput(input, entry, user);
      if (!error) input.field.set(record, value);
    }
  }
  return record;
}

async function loadShared(context: Context, target: Target, inputs: Input[]): Promise<Offer> {
  const most = mostListed(inputs.find(({ editable }) => editable)?.field.input);
  const all = most ? await searchChoices(context, target, "", most) : undefined;
  const known = new Map(all?.choices.map((choice) => [choice.value, choice]));

  // Always show a stored value's title. Show a submitted value's title only if it is one of the choices.
  for (const [text, source] of [
    ["current", { ...target, where: undefined }],
    ["text", target],
  ] as const) {
    const missing = new Set(
      inputs.flatMap((input) => splitKeys(input[text])).filter((key) => !known.has(key)),
    );
    const references = [...missing]
      .map((key) => decodeKey(target.model, key, target.columns))
      .filter((row) => row !== null);
    const reader = text === "current" ? withDeleted(context) : context;
    for (const choice of await choicesFor(reader, source, references)) known.set(choice.value, choice);
  }
  return all && !all.more ? { known, matches: all, isComplete: true } : { known };
}
