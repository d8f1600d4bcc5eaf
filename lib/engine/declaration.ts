import type { Access } from "./access/grant";
import type { FieldOptions } from "./fields/field";
import type { DeleteHook, FormDeclaration } from "./forms/declaration";
import type { Translatable } from "./i18n/translatable";
import type { ActionDeclaration } from "./lists/actions/declaration";
import type { ListDeclaration } from "./lists/declaration";
import type { Row } from "./model/metadata";

export interface Link {
  /** The button's text. */
  label: Translatable;
  /** Where the button leads. */
  href: string;
}

/** The options of a resource whose types are the same for every model. */
export interface ResourceBasics {
  /** Its name in URLs: `/admin/<name>`. By default the model's plural, as in "district-types". */
  name?: string;
  /** What one record is called. By default it comes from the model's name. */
  label?: Translatable;
  /** What several records are called. */
  plural?: Translatable;
  /** The sidebar heading that it is listed under. */
  group?: Translatable;
  /**
   * False gives the model no pages. Use it to declare the labels and access rules of a model that is edited
   * in another's form.
   */
  pages?: boolean;
  /** True lets no one change its records through Staple, not even an administrator. */
  readOnly?: boolean;
  /** False lets no one create its records, not even an administrator. They can still be changed. */
  create?: boolean;
  /** False lets no one delete its records, not even an administrator. */
  delete?: boolean;
  /** Further buttons on a record's page, for those who may change it. Each `href` is below the record's URL. */
  recordLinks?: Link[];
  /** Further buttons above the list, each `{ label, href }`, for those who may create records. */
  listLinks?: Link[];
}

/** A resource's options once the compiler has checked them. */
export interface Declaration<M = string> extends ResourceBasics, Partial<FormDeclaration> {
  model: M;
  icon?: string;
  title?: string | string[] | ((record: Row) => Translatable);
  fields?: Record<string, FieldOptions | undefined>;
  access?: Access;
  tree?: string;
  lookup?: string;
  softDelete?: string;
  beforeDelete?: DeleteHook;
  afterDelete?: DeleteHook;
  list?: ListDeclaration;
  actions?: Record<string, ActionDeclaration>;
}

/** Other declarations, such as an action, name a model too. */
export function isDeclaration(value: unknown): value is Declaration {
  const { model, run, answer, receive } = (value ?? {}) as Record<string, unknown>;
  return typeof model === "string" && !run && !answer && !receive;
}
