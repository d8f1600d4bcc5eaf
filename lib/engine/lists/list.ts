import type { Path } from "../model/paths";
import type { ListColumn } from "./column";
import type { BulkAction } from "./declaration";
import type { Filter } from "./filters/filter";
import type { SortKey } from "./keyset";

/** A compiled list. */
export interface List {
  columns: ListColumn[];
  filters: Filter[];
  sort: SortKey[];
  /** The paths of the record's key, which end every order so that no two records tie. */
  key: Path[];
  views: { name: string; query: string }[];
  actions: Record<string, BulkAction>;
  deletable: boolean;
}
