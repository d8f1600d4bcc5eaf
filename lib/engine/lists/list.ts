import type { Path } from "../model/paths";
import type { ActionOptions } from "./actions/declaration";
import type { ListColumn } from "./column";
import type { Filter } from "./filters/filter";
import type { SortKey } from "./keyset";
import type { Mark } from "./marks";

/** A compiled list. */
export interface List {
  columns: ListColumn[];
  filters: Filter[];
  sort: SortKey[];
  /** The paths of the record's key, which end every order so that no two records tie. */
  key: Path[];
  views: { name: string; query: string }[];
  /** Those of `list.actions` are offered only for a selection. */
  actions: Record<string, ActionOptions & { isForSelection?: boolean }>;
  mergeable: boolean;
  marks: Mark[];
  live?: Path;
  deletable: boolean;
}
