import type { Context } from "../context";
import type { Choice } from "../fields/kind";
import type { Phrase, Translatable } from "../i18n/translatable";
import type { IconName } from "../icons";
import type { Row } from "../model/metadata";
import type { Path } from "../model/paths";
import type { ActionOptions } from "./actions/declaration";
import type { ListColumn } from "./column";
import type { Filter } from "./filters/filter";
import type { SortKey } from "./keyset";
import type { Mark } from "./marks";
import type { FilterPanel } from "./view";

/** An action of a plugin, whose form is a page of its own. */
export interface PageAction extends Pick<ActionOptions, "label" | "icon"> {
  /** It is offered to those who may do all of these to the resource's records. */
  rights: ("read" | "create" | "update" | "delete")[];
  /** It is offered for ticked rows too. The plugin then answers for it at `[resource]/bulk`. */
  hasBulkPage?: boolean;
}

/** Says which parameter was ignored. The API rejects the request instead, with `error` as its message if that is set. */
export interface Notice {
  text: Phrase;
  error?: Phrase;
}

/** A plugin's parameter of a list's URL. */
export interface ListExtension {
  /** It starts with an underscore, as no field's name does. */
  parameter: string;
  /** Returns its values as one text, in their usual spelling. What it leaves out needs a notice. */
  read(values: string[], notices: Notice[]): string;
  /** Set if it narrows the list. `text` is what `read` returned, and is never empty. */
  where?(text: string, context: Context): Row | Promise<Row>;
  /** While it is in the URL, no rows are loaded, and the page shows the plugin's `listBody` in their place. */
  replacesRows?: boolean;
  /** A select for it in the Display menu. The choice with an empty value leaves it out of the URL. */
  select?: { label: Translatable; choices: Choice<Translatable>[] };
  /** Returns a link for the end of the toolbar, which gives it another text. Either text may be empty. */
  link?(text: string): { text: string; label: Translatable; icon: IconName };
  /** Returns the data for its control in the toolbar, which is the component in `listControls` with this name. */
  control?(text: string, context: Context): Promise<{ name: string; data: object }>;
}

/** A compiled list. */
export interface List {
  columns: ListColumn[];
  /** Columns that a user may add: those with these names, or all. It runs only when a URL or the menu asks for it. */
  moreColumns?: (names?: string[]) => ListColumn[];
  /** Those columns for the Display menu. It gets the list as the user has it. */
  columnPanel?: (list: List, search: string) => FilterPanel;
  filters: Filter[];
  extensions: ListExtension[];
  sort: SortKey[];
  /** In a tree, siblings follow `sort` and not their titles. */
  sortsTree?: boolean;
  /** What a page of rows is read with, whichever columns are shown. */
  needs?: Path[];
  /** The paths of the record's key, which end every order so that no two records tie. */
  key: Path[];
  views: { name: string; query: string }[];
  /** Those of `list.actions` are offered only for a selection. */
  actions: Record<string, ActionOptions & { isForSelection?: boolean }>;
  pageActions: Record<string, PageAction>;
  marks: Mark[];
  deletable: boolean;
  /** For a list on another page: a condition that holds whatever its URL says, and the rows on a page. */
  where?: Row;
  size?: number;
}
