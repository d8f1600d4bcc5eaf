// The builder as plain data for the browser. All its texts are in the user's language.
import type { Choice } from "../../../engine/fields/kind";

/** The id of the outermost group. */
export const ROOT = "0";

/** After the prefix, the name of the builder's buttons. */
export const INTENT = "do";
export const APPLY = "apply";

export type Verb = "add" | "group" | "replace" | "remove" | "find";

export interface BuilderView {
  /** Starts the name of each of its inputs, so that they can be in any form. */
  prefix: string;
  root: RowView;
  /** A row names one of these by its place. */
  menus: MenuSection[][];
  /** Where the focus goes: to a row's value, or to the button that adds to a row. */
  focus?: { id: string; part: "value" | "add" };
  dates: { choices: (Choice & { takes?: "day" | "amount" })[]; units: Choice[] };
  texts: Record<Text, string>;
}

type Text =
  | "title"
  | "where"
  | "and"
  | "or"
  | "joiner"
  | "add"
  | "addAnd"
  | "addOr"
  | "findField"
  | "noField"
  | "operator"
  | "value"
  | "choose"
  | "find"
  | "more"
  | "noChoice"
  | "day"
  | "amount"
  | "unit"
  | "kept"
  | "apply"
  | "cancel"
  | "notLoaded";

export interface MenuSection {
  /** Absent for the record's own fields. */
  label?: string;
  fields: { name: string; label: string; fullLabel: string; type: string }[];
}

export interface RowView {
  id: string;
  /** A field's label, or the sentence of a condition that is only kept. */
  label: string;
  removeLabel: string;
  kept?: string;
  field?: FieldView;
  /** Set for a group, and for a relation. */
  group?: { joiner: "all" | "any"; rows: RowView[]; menu: number };
  error?: string;
}

export interface FieldView {
  name: string;
  type: string;
  operator: string;
  operators: (Choice & { takes: "value" | "none" | "group" })[];
  input?: "picker" | "date" | "text";
  values: string[];
  /** For a picker. `choices` has all that are chosen, and `find` is absent if there is no need to search. */
  picker?: { choices: Choice[]; more: boolean; find?: string };
}

/** What the builder's route answers. `where` is set once the conditions are applied, and is empty for none. */
export type BuilderAnswer = { view: BuilderView; where?: undefined } | { where: string; view?: undefined };
