// Puts the present values, and what will become of them, into words.
import { withDeleted } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Field } from "../../engine/fields/field";
import { displayValue } from "../../engine/fields/kind";
import { countOf, listOf, msg, quoted, sentences, type Translatable } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { encodeKey } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { choicesFor } from "../../engine/records/choices";
import { shorten } from "../../engine/wording";
import { isList, itemsOf } from "./change";
import { LONGEST_SHOWN, type Present, type Tally } from "./tally-present";
import type { EditView, FieldReview } from "./view";

const MOST_SHOWN = 8;

/** With `isOpen`, the new value is still being chosen, so only the present ones are shown. */
export async function describeReview(
  context: Context,
  resource: Resource,
  { tallies, total }: Present,
  isOpen: boolean,
): Promise<EditView["review"]> {
  const t = translator(context.user);
  async function describe(tally: Tally): Promise<FieldReview> {
    const { name, label } = tally.change.offered;
    const outcome = sentences(
      msg("To change: {records}.", { records: countOf(resource, total - tally.already) }),
      msg("Already that way: {records}.", { records: countOf(resource, tally.already) }),
    );
    const more = tally.values.size - MOST_SHOWN;
    return {
      name,
      label: t.text(label),
      change: isOpen ? "" : t.text(await describeChange(context, tally)),
      outcome: isOpen ? "" : t.text(outcome),
      values: (await describeValues(context, tally)).map((row) => ({
        ...row,
        isLost: row.isLost && !isOpen,
      })),
      more:
        more > 0
          ? t("{count, plural, one {And # other value.} other {And # other values.}}", { count: more })
          : undefined,
    };
  }
  return {
    title: t(isOpen ? "What they have now" : "What will change"),
    headings: { value: t("Present value"), count: t.text(resource.plural) },
    fields: await Promise.all(tallies.map(describe)),
    foldLabel: isOpen ? undefined : t("Choose other values"),
  };
}

async function describeChange(context: Context, { change, readings }: Tally): Promise<Translatable> {
  const { how, field, value } = change;
  if (change.text === "" && value !== false) return msg("Will be cleared");
  const items = isList(field) ? itemsOf(value) : [value];
  const labels = field.target
    ? await titlesOf(context, field, items as Row[])
    : items.map((item) => displayValue(field.kind, isList(field) ? [item] : item, context.user));
  const shown = readings.size > 0 ? [...readings].slice(0, MOST_SHOWN) : labels;
  const values = listOf(
    shown.map((label) => quoted(shorten(label, LONGEST_SHOWN))),
    readings.size > 0 ? "or" : "and",
  );
  if (how === "set") return msg("Will be set to {values}", { values });
  return msg(how === "add" ? "Will gain {values}" : "Will lose {values}", { values });
}

async function describeValues(context: Context, tally: Tally): Promise<FieldReview["values"]> {
  const t = translator(context.user);
  const { field } = tally.change;
  const top = [...tally.values.values()].sort((one, other) => other.count - one.count).slice(0, MOST_SHOWN);
  const titles = await titlesOf(
    context,
    field,
    top.flatMap<Row>(({ reference }) => reference ?? []),
  );
  const rows = [
    ...top.map((counted, index) => ({ ...counted, label: titles[index] ?? counted.label, isEmpty: false })),
    { label: t("Empty"), count: tally.empty, isEmpty: true, isLost: false },
    { label: t("Not available"), count: tally.unseen, isEmpty: true, isLost: false },
  ];
  return rows
    .filter(({ count }) => count > 0)
    .map(({ label, count, isEmpty, isLost }) => ({ label, count: t.number(count), isEmpty, isLost }));
}

async function titlesOf(context: Context, { target }: Field, references: Row[]): Promise<string[]> {
  if (!target) return [];
  const choices = await choicesFor(withDeleted(context), target, references);
  const titles = new Map(choices.map(({ value, label }) => [value, label]));
  const missing = translator(context.user)("Not available");
  return references.map((reference) => titles.get(encodeKey(target.columns, reference)) ?? missing);
}
