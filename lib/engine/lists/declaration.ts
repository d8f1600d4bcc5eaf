// What a developer writes to declare a list.
import type { Context } from "../context";
import type { Tone } from "../fields/kind";
import type { Translatable } from "../i18n/translatable";
import type { IconName } from "../icons";
import type { Row } from "../model/metadata";
import type { User } from "../user";
import type { ActionDeclaration } from "./actions/declaration";

type Signed<Name extends string> = Name | `-${Name}`;

/** What a list's options are checked against. */
export interface Names {
  model: unknown;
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
  admin: Context["admin"];
}

export interface Unchecked extends Names {
  model: string;
  row: Row;
  where: Row;
}

interface ColumnBasics<N extends Names> {
  /** The column's heading. */
  label?: Translatable;
  /** Its name in the URL. A computed column needs one. */
  name?: string;
  /**
   * What to sort it by, or false for not at all. A minus reverses the direction. Counts and long texts
   * cannot be sorted.
   */
  sort?: Signed<N["path"]> | false;
  /** False leaves it out until the user asks for it. */
  shown?: boolean;
  /** The name of your own component that shows its cells. */
  cell?: string;
}

export type ColumnOptions<N extends Names = Unchecked> = ColumnBasics<N> &
  (
    | {
        /** The field or relation to show, or a path to one, such as "customer.name". */
        field: N["path"] | N["shown"];
        /** Lets the user change the value in the list, and adds a bulk action that sets it. */
        editable?: boolean;
      }
    | {
        /** The relation whose records are counted. */
        count: N["children"];
      }
    | {
        /** Its name in the URL. A computed column needs one. */
        name: string;
        /** The columns that `text` reads. */
        needs: N["column"][];
        /** Computes the text of a cell. */
        text: (record: N["row"], user: User, admin: N["admin"]) => string | null;
      }
  );

export interface MarkOptions<N extends Names = Unchecked> {
  /** What the icon means, in words. */
  label: Translatable;
  /** The name of a Lucide icon. */
  icon: IconName;
  /** The icon's colour. */
  tone?: Tone;
  /** The columns that `when` reads. */
  needs?: N["column"][];
  /** Returns whether a row gets the mark. `today` is the user's day, as a date column holds it. */
  when?: (scope: { record: N["row"]; user: User; today: Date }) => boolean;
  /** A Prisma `where` that a row must match to get the mark. It can look at related records, and takes one query. */
  where?: N["where"];
}

/** A plugin adds the name of each of its kinds of filter to this. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface FilterKinds {}

export interface OwnFilter<Where = Row> {
  /** Its name in the URL. */
  name: string;
  /** Its name in the menu of filters. */
  label?: Translatable;
  /**
   * Choices of your own, by their value in the URL. A record is shown if it matches the `where` of any that
   * is ticked.
   */
  choices: Record<string, { label?: Translatable; where: Where | ((scope: { user: User }) => Where) }>;
}

export type FilterOptions<N extends Names = Unchecked> =
  | {
      /** The field or relation to filter by, or a path to one. */
      field: N["path"] | N["filtered"];
      /** Its name in the URL. */
      name?: string;
      /** Its name in the menu of filters. */
      label?: Translatable;
      /** A kind of filter that a plugin adds. By default the field's type decides. */
      kind?: keyof FilterKinds;
      /**
       * The ranges that a date's filter offers. By default a field that is named like a deadline has all, a birth date
       * has none, and other dates have no "overdue".
       */
      presets?: ("overdue" | "today" | "next-7-days" | "last-7-days" | "last-30-days" | "last-90-days")[];
    }
  | OwnFilter<N["where"]>;

export interface ListDeclaration<N extends Names = Unchecked, PatchKey = string> {
  /**
   * Each is a field, a relation, a `count` of children or a computed `text`. By default the title and up to
   * five more fields.
   */
  columns?: (N["path"] | N["shown"] | ColumnOptions<N>)[];
  /**
   * Where the search looks, by default in the title's text fields. Text is matched in part, and other types
   * exactly. "notes.body" looks in the children.
   */
  search?: (N["path"] | N["searched"])[];
  /** Each is a field, a relation, or choices of your own. By default there are none. */
  filters?: (N["path"] | N["filtered"] | FilterOptions<N>)[];
  /** The order until the user chooses one, by default the title. A minus means descending. */
  sort?: Signed<N["path"]> | Signed<N["path"]>[];
  /** Tabs, each with a query that is checked at start: `{ Open: "status=OPEN" }`. */
  views?: Record<string, string>;
  /** Icons before the title of the rows that need attention. */
  marks?: MarkOptions<N>[];
  /** Actions that only a selection offers, each made with `action`. */
  actions?: Record<string, ActionDeclaration<N["model"], N["row"], N["where"], PatchKey>>;
}
