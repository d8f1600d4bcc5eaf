import type { Context } from "../../engine/context";
import type { Sections } from "../../engine/forms/declaration";
import type { Translatable } from "../../engine/i18n/translatable";
import type { ListColumn } from "../../engine/lists/column";
import type { ColumnOptions } from "../../engine/lists/declaration";
import type { ListOptions } from "../../engine/lists/list-options";
import type { Row } from "../../engine/model/metadata";
import type { RowOf } from "../../engine/model/types";

/** A key figure that a function finds. */
export interface OwnFigure<Stored = Row> {
  /** The text above the figure. */
  label: Translatable;
  /** Returns the figure, or null to leave it out. `record` lacks what the user may not see. */
  value: (scope: { record: Partial<Stored>; context: Context }) => FigureValue | Promise<FigureValue>;
}

type FigureValue = string | number | null;

export interface ReadingOptions<M> {
  /** What is shown large, above the cards. Each is as a list's column, or `{ label, value }`. */
  figures?: (NonNullable<ListOptions<M, never>["columns"]>[number] | OwnFigure<RowOf<M>>)[];
}

export const READING_OPTIONS = { figures: "list" } as const;
export const FIGURE_OPTIONS = { label: "translatable", value: "function" } as const;

declare module "../../engine/resource" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ResourceOptions<M, S extends Sections> {
    /** Opens a record on a page for reading, with Edit on each card. It is true, or options for that page. */
    reading?: boolean | ReadingOptions<NoInfer<M>>;
  }
}

declare module "../../engine/declaration" {
  interface Declaration {
    reading?: boolean | { figures?: (string | ColumnOptions | OwnFigure)[] };
  }
}

declare module "../../engine/admin" {
  interface Resource {
    /** Set if it has a page for reading. */
    figures?: (ListColumn | OwnFigure)[];
  }
}

declare module "../../engine/forms/form" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Form<Records> {
    isForReading?: boolean;
  }
}

declare module "../../engine/forms/view" {
  interface SectionView {
    /** On a page for reading: the user could change it in the form. */
    mayEdit?: boolean;
  }
}
