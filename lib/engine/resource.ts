import type { AccessOptions } from "./access/grant";
import type { Declaration, Link } from "./declaration";
import type { FieldOverrides, FormOptions, Sections } from "./forms/declaration";
import type { SectionBuilder } from "./forms/declare/section-builder";
import type { Translatable } from "./i18n/translatable";
import type { IconName } from "./icons";
import type { ActionDeclaration } from "./lists/actions/declaration";
import type { ListOptions } from "./lists/list-options";
import type { ChildrenOf, ColumnOf, FieldOf, ModelName, ParentOf, PathOf } from "./model/types";

export interface ResourceOptions<M, S extends Sections> extends FormOptions<S> {
  /** Its name in addresses: `/admin/<name>`. By default the model's plural, as in "district-types". */
  name?: string;
  label?: Translatable;
  plural?: Translatable;
  /** The sidebar heading that it is listed under. */
  group?: Translatable;
  /** The name of a Lucide icon, such as "shopping-cart". */
  icon?: IconName;
  /** The field that names a record. Further ones tell it from its namesakes in a picker. */
  title?: PathOf<M> | PathOf<M>[];
  /** Options for the model's fields, wherever they appear. */
  fields?: FieldOverrides<M, FieldOf<M>>;
  /** The relation to a record's parent, which makes the records a tree. */
  tree?: ParentOf<M>;
  /** A unique field by which a record can be addressed, besides its id. */
  lookup?: ColumnOf<M>;
  /** The children to list below a record's form. Their model needs a resource. */
  related?: ChildrenOf<M>[];
  /** What each role may do. Administrators may do everything, and a role that is not named nothing. */
  access?: AccessOptions<M, NoInfer<keyof S & string>>;
  /** False declares only how the model is named and who may use it, for one that is edited in another's form. */
  pages?: boolean;
  /** No one can change its records through Staple. */
  readOnly?: boolean;
  /** False lets no one create its records, while they can still be changed. */
  create?: boolean;
  /** False lets no one delete its records. */
  delete?: boolean;
  /** Further buttons on a record's page, for those who may change it. Each leads below the record's address. */
  recordLinks?: Link[];
  /** Further buttons above the list, for those who may create records. */
  listLinks?: Link[];
  /** What can be done to a record or a selection, by its name in addresses. */
  actions?: Record<string, ActionDeclaration<NoInfer<M>>>;
  /** Lets those who may change and delete its records merge two of them. */
  merge?: boolean;
  list?: ListOptions<M>;
  form?: (section: SectionBuilder<M>) => S;
}

/** Declares the pages of a model. The name alone gives working ones. */
export function resource<M extends ModelName, S extends Sections = Sections>(
  model: M,
  options: ResourceOptions<M, S> = {},
): Declaration<M> {
  return { ...options, model } as Declaration<M>;
}
