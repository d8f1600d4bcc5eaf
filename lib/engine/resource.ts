import type { Access, AccessOptions } from "./access/declaration";
import type { FieldOptions } from "./fields/field";
import type { FieldOverrides, FormDeclaration, FormOptions, Sections } from "./forms/declare/declaration";
import type { SectionBuilder } from "./forms/declare/section-builder";
import type { ListDeclaration, ListOptions } from "./lists/declaration";
import type { ChildrenOf, ColumnOf, FieldOf, ModelName, ParentOf, PathOf } from "./model/types";

export const ICONS = [
  "table",
  "inbox",
  "contact",
  "people",
  "building",
  "folder",
  "tag",
  "map",
  "layers",
  "history",
  "key",
] as const;

export type Icon = (typeof ICONS)[number];

export interface Link {
  label: string;
  href: string;
}

export interface ResourceOptions<M, S extends Sections> extends FormOptions<S> {
  /** Its name in addresses: `/admin/<name>`. By default the model's plural, as in "district-types". */
  name?: string;
  label?: string;
  plural?: string;
  /** The sidebar heading that it is listed under. */
  group?: string;
  icon?: Icon;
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
  /** Further buttons on a record's page, for those who may change it. Each leads below the record's address. */
  recordLinks?: Link[];
  /** Further buttons above the list, for those who may create records. */
  listLinks?: Link[];
  list?: ListOptions<M>;
  form?: (section: SectionBuilder<M>) => S;
}

/** A resource's options once the compiler has checked them. */
export interface Declaration<M = string> extends Partial<FormDeclaration> {
  model: M;
  name?: string;
  label?: string;
  plural?: string;
  group?: string;
  icon?: Icon;
  title?: string | string[];
  fields?: Record<string, FieldOptions | undefined>;
  access?: Access;
  pages?: boolean;
  readOnly?: boolean;
  recordLinks?: Link[];
  tree?: string;
  lookup?: string;
  related?: string[];
  listLinks?: Link[];
  list?: ListDeclaration;
}

/** Declares the pages of a model. The name alone gives working ones. */
export function resource<M extends ModelName, S extends Sections = Sections>(
  model: M,
  options: ResourceOptions<M, S> = {},
): Declaration<M> {
  return { ...options, model } as Declaration<M>;
}

export function isDeclaration(value: unknown): value is Declaration {
  return typeof (value as Partial<Declaration> | null | undefined)?.model === "string";
}
