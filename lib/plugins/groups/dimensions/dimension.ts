import type { Context } from "../../../engine/context";
import type { Tone } from "../../../engine/fields/kind";
import type { Translatable } from "../../../engine/i18n/translatable";
import type { Row } from "../../../engine/model/metadata";
import type { Period } from "../periods";
import type { Expansion, Source, Table } from "../sql/source";
import type { Group } from "../types";

/** What tells the groups apart, as the database spells it. */
export type Key = string[];

export interface GroupName extends Pick<Group, "value" | "label"> {
  tone?: Tone;
  /** The condition that finds its records, for `_where`. */
  where: Row;
  /** Its place among the others, where that is not by its label. */
  rank?: number;
}

/** What a list can be grouped by. */
export interface Dimension {
  /** Its name in `_group`. */
  name: string;
  label: Translatable;
  period?: Period;
  /** Its groups have an order of their own, as dates and choices do. */
  isOrdered?: boolean;
  overlaps?: boolean;
  sql(source: Source, table: Table): { keys: string[]; expand?: Expansion };
  /** A name for each key, in the same order. */
  nameGroups(context: Context, keys: Key[]): GroupName[] | Promise<GroupName[]>;
  /** The condition for the records that have no value. */
  whereEmpty: Row;
}
