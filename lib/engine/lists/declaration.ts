// What a developer writes to declare a list.
import type { AdminOutline } from "../catalog";
import type { ExtraField } from "../fields/extra-fields";
import type { Tone } from "../fields/kind";
import type { Translatable } from "../i18n/translatable";
import type { IconName } from "../icons";
import type { Row } from "../model/metadata";
import type { RoleName, User } from "../user";
import type { ActionScope, ValuesOf } from "./actions/declaration";

type Signed<Name extends string> = Name | `-${Name}`;

/** What a list's options are checked against. */
interface Names {
  path: string;
  column: string;
  /** A relation that is shown or filtered by its records' titles. */
  shown: string;
  filtered: string;
  children: string;
  searched: string;
  time: string;
  row: object;
  where: unknown;
  admin: AdminOutline;
}

interface Unchecked extends Names {
  row: Row;
  where: Row;
}

interface ColumnBasics<N extends Names> {
  label?: Translatable;
  /** Its name in the address. */
  name?: string;
  /** What to sort it by, or false for not at all. A minus reverses the direction. */
  sort?: Signed<N["path"]> | false;
  /** False leaves it out until the user asks for it. */
  shown?: boolean;
  /** The name of the component that shows its cells. */
  cell?: string;
}

export type ColumnOptions<N extends Names = Unchecked> = ColumnBasics<N> &
  (
    | { field: N["path"] | N["shown"]; editable?: boolean }
    | { count: N["children"] }
    | {
        name: string;
        needs: N["column"][];
        text: (record: N["row"], user: User, admin: N["admin"]) => string | null;
      }
  );

export interface MarkOptions<N extends Names = Unchecked> {
  label: Translatable;
  icon: IconName;
  tone?: Tone;
  /** The columns that `when` reads. */
  needs: N["column"][];
  /** `today` is the user's, as a date column holds it. */
  when: (scope: { record: N["row"]; user: User; today: Date }) => boolean;
}

export interface OwnFilter<Where = Row> {
  name: string;
  label?: Translatable;
  /** By their value in the address. A record that matches any that is ticked is shown. */
  choices: Record<string, { label?: Translatable; where: Where | ((scope: { user: User }) => Where) }>;
}

export type FilterOptions<N extends Names = Unchecked> =
  { field: N["path"] | N["filtered"]; name?: string; label?: Translatable } | OwnFilter<N["where"]>;

export interface BulkAction<Stored = Row, Values = Row> {
  label: Translatable;
  /** Who is offered it, besides administrators. By default everyone who may change the records. */
  roles?: RoleName[];
  /** The action's own small form. */
  fields: ExtraField[];
  /** Called for each record, in one transaction. What it returns is saved through the resource's form. */
  run: (scope: ActionScope<Values> & { record: Stored }) => object | undefined | Promise<object | undefined>;
}

/** Only there so that `run` gets typed values. */
export function bulkAction<Stored, Field extends ExtraField<string, unknown, unknown> = never>(action: {
  label: Translatable;
  roles?: RoleName[];
  fields?: Field[];
  run: BulkAction<Stored, ValuesOf<Field>>["run"];
}): BulkAction<Stored> {
  return { fields: [], ...action } as unknown as BulkAction<Stored>;
}

export interface ListDeclaration<N extends Names = Unchecked> {
  columns?: (N["path"] | N["shown"] | ColumnOptions<N>)[];
  search?: (N["path"] | N["searched"])[];
  filters?: (N["path"] | N["filtered"] | FilterOptions<N>)[];
  /** The order before the user chooses one. A minus means descending. */
  sort?: Signed<N["path"]> | Signed<N["path"]>[];
  /** Tabs, each with its query: `{ Open: "status=OPEN" }`. */
  views?: Record<string, string>;
  /** Icons before the title of the rows that need attention. */
  marks?: MarkOptions<N>[];
  /** A time that is set whenever a record is added or changed. The list then says when that has happened. */
  live?: N["time"];
  actions?: Record<string, BulkAction<N["row"]>>;
}
