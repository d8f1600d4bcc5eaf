import type { ModelConfig, Catalog } from "../../catalog";
import type { Context } from "../../context";
import type { Field } from "../../fields/field";
import type { Choice } from "../../fields/kind";
import { type Message, msg, type Translatable } from "../../i18n/translatable";
import type { Row } from "../../model/metadata";
import type { Path } from "../../model/paths";
import type { Matches } from "../../records/choices";

/** A filter's part of the URL: `status=OPEN&status=ANSWERED`, in a fixed order. */
export type Selection = [parameter: string, value: string][];

export interface Filter {
  name: string;
  label: Translatable;
  /** The field or relation that it filters by. */
  field?: string;
  /** `field` as a path. Absent for a relation. */
  path?: Path;
  /** The query parameters that it reads. */
  parameters: string[];
  controls: FilterControls;
  /** Whether it understands this value. One that it does not is left out, with a notice. */
  accepts(parameter: string, value: string): boolean;
  where(selection: Selection, context: Context): Row | Promise<Row>;
  /** A selection in words, for its chip. */
  words(selection: Selection, context: Context): Translatable[] | Promise<Translatable[]>;
  /** Choices that come from the database: the selected ones, and those that match the search. */
  findChoices?(selection: Selection, search: string, context: Context): Promise<Matches>;
}

export interface FilterControls<Label = Translatable> {
  choices: Choice<Label>[];
  /** The input for `<name>.from` and `<name>.to`. */
  range?: "date" | "number" | "text";
  /** It takes one exact text. */
  exact?: boolean;
  /** It takes `<name>.empty`. */
  canBeEmpty?: boolean;
  searchable?: boolean;
  /** Only a link sets it, so it is not in the menu of filters. */
  isUnlisted?: boolean;
}

/** What a filter kind is made from. It returns nothing if it does not fit. */
export interface FilterSite {
  catalog: Catalog;
  about: ModelConfig;
  name: string;
  label: Translatable;
  path: Path;
  /** The field at the path's end, with its declared options. */
  field: Field;
}

export function valuesOf(selection: Selection, parameter: string): string[] {
  return selection.flatMap(([name, value]) => (name === parameter ? value : []));
}

/** A selection's `<name>.from` and `<name>.to` in words. */
export function rangeInWords(selection: Selection, name: string, show: (value: string) => string): Message[] {
  const from = valuesOf(selection, `${name}.from`).map(show).join(", ");
  const to = valuesOf(selection, `${name}.to`).map(show).join(", ");
  if (from && to) return [msg("from {from} to {to}", { from, to })];
  return from ? [msg("from {from}", { from })] : to ? [msg("to {to}", { to })] : [];
}

/** A filter of fixed choices: a record that matches any that is ticked is shown. */
export function anyOf(
  name: string,
  label: Translatable,
  choices: Choice<Translatable>[],
  where: (value: string, context: Context) => Row,
): Filter {
  return {
    name,
    label,
    parameters: [name],
    controls: { choices },
    accepts: (_, value) => choices.some((choice) => choice.value === value),
    where: (selection, context) => ({ OR: valuesOf(selection, name).map((value) => where(value, context)) }),
    words: (selection) =>
      choices.filter(({ value }) => valuesOf(selection, name).includes(value)).map((choice) => choice.label),
  };
}

/** A plugin's kind of filter. It returns nothing if it does not fit the field. */
export type FilterKind = (site: FilterSite) => Filter | undefined;
