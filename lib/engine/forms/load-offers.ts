// Finds the records that a form's relation fields show and offer, with a fixed number of queries a field.
import type { Context } from "../context";
import type { Target } from "../fields/field";
import { splitKeys } from "../fields/input-text";
import { groupBy } from "../group-by";
import { limits } from "../limits";
import { decodeKey } from "../model/keys";
import { choicesFor, type Matches, type RecordChoice, searchChoices } from "../records/choices";
import type { Intent } from "./intent";
import { searchName } from "./names";
import { allInputs, type FormState, type Input } from "./state";

export interface Offer {
  /** Every record that the input's texts refer to, by key. */
  known: Map<string, RecordChoice>;
  matches?: Matches;
  /** Whether the matches are all that there is to choose from. */
  isComplete?: boolean;
  search?: string;
}

export type Offers = Map<Input, Offer>;

const MATCHES_SHOWN = 20;

export async function loadOffers(context: Context, form: FormState, intent?: Intent): Promise<Offers> {
  const offers: Offers = new Map();
  const searched = intent && "name" in intent ? intent.name : undefined;
  const byTarget = groupBy(allInputs(form.sections), ({ field }) => field.target);
  await Promise.all(
    [...byTarget].map(async ([target, inputs]) => {
      if (!target) return;
      const shared = await loadShared(context, target, inputs);
      for (const input of inputs) {
        const search = form.submission.text(searchName(input.name)) ?? "";
        // Once a match has been picked, the search has done its job.
        const isSearching =
          input.name === searched || (search !== "" && intent && (intent.verb !== "save" || !input.touched));
        const matches =
          isSearching && input.editable && !shared.isComplete
            ? await searchChoices(context, target, search, MATCHES_SHOWN)
            : undefined;
        offers.set(input, matches ? { ...shared, matches, search } : shared);
      }
    }),
  );
  return offers;
}

async function loadShared(context: Context, target: Target, inputs: Input[]): Promise<Offer> {
  const showsAll = inputs.some(({ field, editable }) => editable && field.input !== "picker");
  const all = showsAll ? await searchChoices(context, target, "", limits.rowsInSection) : undefined;
  const known = new Map(all?.choices.map((choice) => [choice.value, choice]));

  const keys = new Set(inputs.flatMap(({ text, current }) => [...splitKeys(text), ...splitKeys(current)]));
  const missing = [...keys].filter((key) => !known.has(key));
  const references = missing
    .map((key) => decodeKey(target.model, key, target.columns))
    .filter((row) => row !== null);
  for (const choice of await choicesFor(context, target, references)) known.set(choice.value, choice);
  // With too many for a select, the field becomes a picker.
  return all && !all.more ? { known, matches: all, isComplete: true } : { known };
}
