import type { AccessOptions } from "./access/grant";
import type { Declaration, ResourceBasics } from "./declaration";
import type {
  DeleteHook,
  FieldOverrides,
  FormOptions,
  FormSections,
  PatchKeysOf,
  Sections,
} from "./forms/declaration";
import type { SectionBuilder } from "./forms/declare/section-builder";
import type { Translatable } from "./i18n/translatable";
import type { IconName } from "./icons";
import type { ActionOf } from "./lists/actions/declaration";
import type { ListOptions } from "./lists/list-options";
import type { ColumnOf, FieldOf, ModelName, OneOf, ParentOf, PathOf, RowOf, TargetOf } from "./model/types";

type WithOnes<M> = RowOf<M> & { [Name in OneOf<M>]: RowOf<TargetOf<M, Name>> | null };

export interface ResourceOptions<M, S extends Sections = Sections> extends ResourceBasics, FormOptions<S> {
  /** The name of a Lucide icon, such as "shopping-cart". */
  icon?: IconName;
  /**
   * The field that names a record. Further ones tell it from its namesakes in a picker. It can also be a
   * function of the record.
   */
  title?: PathOf<M> | PathOf<M>[] | ((record: NoInfer<WithOnes<M>>) => Translatable);
  /** Options for the model's fields, wherever they appear. */
  fields?: FieldOverrides<M, FieldOf<M>>;
  /**
   * The relation to a record's parent. Records then show indented with their path, and a cycle is refused.
   * The whole tree is read at once, so keep it to a few thousand records.
   */
  tree?: ParentOf<M>;
  /**
   * A unique field that can stand for the id in a URL. `/admin/tickets/R-100` then opens the ticket with
   * that reference, unless one has that id.
   */
  lookup?: ColumnOf<M>;
  /**
   * The column that marks a deleted record, such as "deletedAt": an optional DateTime, or a Boolean. Deleting
   * then sets it and keeps the row, and the record is left out everywhere.
   */
  softDelete?: ColumnOf<M>;
  /** Runs in the transaction, before a record is deleted. Throwing a `Refusal` keeps the record. */
  beforeDelete?: DeleteHook<RowOf<NoInfer<M>>>;
  /** Runs in the transaction, after a record is deleted. Throwing a `Refusal` undoes that. */
  afterDelete?: DeleteHook<RowOf<NoInfer<M>>>;
  /** What each role may do. Administrators may do everything, and a role that is not named nothing. */
  access?: AccessOptions<M, NoInfer<keyof S & string>>;
  /** What can be done to a record or a selection, each made with `action`. The key is its name in URLs. */
  actions?: Record<string, NoInfer<ActionOf<M, PatchKeysOf<S>>>>;
  /** The columns, search, filters and tabs of its list. */
  list?: ListOptions<NoInfer<M>, NoInfer<PatchKeysOf<S>>>;
  /** Returns the form's sections, by name. By default there is one, with every field that a person can fill in. */
  form?: (section: SectionBuilder<M>) => FormSections<S>;
}

/** Declares the pages of a model. The name alone gives working ones. */
export function resource<M extends ModelName, S extends Sections = Sections>(
  model: M,
  options: ResourceOptions<M, S> = {},
): Declaration<M> {
  return { ...options, model } as Declaration<M>;
}
