// What a user may ask about. To conditions, groups and totals, any other field does not exist.
import { isFieldHidden, isHidden, relationReach } from "../../engine/access/fields";
import { grantOf, mayOpen, whereAllowed, whereExisting } from "../../engine/access/rules";
import { isShowable } from "../../engine/access/showable";
import type { Resource } from "../../engine/admin";
import type { Actor } from "../../engine/context";
import { compileField, type Field } from "../../engine/fields/field";
import type { Translatable } from "../../engine/i18n/translatable";
import { modelOf, named } from "../../engine/model/lookup";
import type { Column, Model, Relation, Row } from "../../engine/model/metadata";
import { FILE_MODEL, isOwnModel, PROFILE_MODEL, USER_MODEL } from "../../engine/model/own-names";
import { partsOf } from "../../engine/model/paths";

/** The records that a condition is about, and who asks. */
export interface Subject {
  actor: Actor;
  model: Model;
  /** The only names that are offered, such as "title" and "customer.phone". */
  only?: string[];
}

export interface AskableValue {
  /** For a key of a Json column it is dotted, as in "settings.ward". */
  name: string;
  label: Translatable;
  /** For a list, the type of its items. Of "other" one can only ask whether it is empty. */
  type: "text" | "choice" | "boolean" | "number" | "day" | "instant" | "time" | "other";
  model: Model;
  field: Field;
  /** For a key of a Json column, it has that column's name and the key's type. */
  column: Column;
  /** The keys that lead to it in a Json column. */
  path?: string[];
  /** Set for a foreign key. */
  reference?: AskableRelation;
}

export interface AskableRelation {
  name: string;
  label: Translatable;
  type: "one" | "many";
  model: Model;
  /** Absent where the key is in the other model. */
  field?: Field;
  relation: Relation;
  target: Subject;
}

export type Askable = AskableValue | AskableRelation;

export function isRelation(askable: Askable): askable is AskableRelation {
  return "relation" in askable;
}

export function subjectOf(actor: Actor, { model, declaration }: Resource): Subject {
  const declared = declaration.list?.conditions;
  return { actor, model, only: declared === false ? [] : declared };
}

/** A relation stands for its foreign key, and a typed Json column's keys stand for the column. */
export function askableFields(subject: Subject): Askable[] {
  const { columns, relations } = subject.model;
  const values = Object.values(columns).flatMap((column) => {
    const value = askableColumn(subject, column);
    if (!value || value.reference) return [];
    return value.field.kind.typedJson ? keysOf(value) : value;
  });
  return [...values, ...Object.values(relations).flatMap((each) => askableRelation(subject, each) ?? [])];
}

export function findAskable(subject: Subject, name: string): Askable | undefined {
  const [first = "", ...path] = name.split(".");
  const relation = named(subject.model.relations, name);
  if (relation) return askableRelation(subject, relation);
  const column = named(subject.model.columns, first);
  const value = column && askableColumn(subject, column);
  return value && path.length > 0 ? keysOf(value).find((key) => key.name === name) : value;
}

/** The related records that exist for this user. Null if all do. */
export function whereRelated({ model, relation, target }: AskableRelation): Row | null {
  return relationReach(target.actor, model, relation) === "all"
    ? whereExisting(target.actor, target.model)
    : whereAllowed(target.actor, target.model, "read");
}

/** The typed keys of a Json column, without its rows. */
export function keysOf(whole: AskableValue): AskableValue[] {
  return (whole.field.kind.typedJson?.parts ?? []).flatMap(({ at, field, column: ofKey, rows }) => {
    if (rows || at.length < 2 || (field.visible ?? true) !== true) return [];
    const { name, databaseName } = whole.column;
    const column = { name, databaseName, required: false, list: false, generated: false, ...ofKey };
    const key = { name: at.join("."), label: field.label, model: whole.model, path: at.slice(1) };
    return { ...key, type: typeOf(column, field), field, column };
  });
}

function askableColumn(subject: Subject, column: Column): AskableValue | undefined {
  const { actor, model } = subject;
  const { name } = column;
  const relation = model.key.includes(name) ? undefined : relationHeldIn(model, name);
  const reference = relation && askableRelation(subject, relation);
  if (relation ? !reference : !isOffered(subject, name)) return undefined;
  if (!model.key.includes(name) && !isShowable(actor.admin, { model, column })) return undefined;
  const about = actor.admin.about(model);
  const field = compileField(actor.admin.schema, model, name, about.fields[name]);
  if (isFieldHidden(actor, model, field)) return undefined;
  return { name, label: about.labelOf(name), type: typeOf(column, field), model, field, column, reference };
}

/** A column may be a part of several keys, as a tenant's is. It belongs to the shortest. */
function relationHeldIn({ relations }: Model, column: string): Relation | undefined {
  return Object.values(relations)
    .filter(({ holdsKey, from }) => holdsKey && from.includes(column))
    .sort((one, other) => one.from.length - other.from.length)[0];
}

function askableRelation(subject: Subject, relation: Relation): AskableRelation | undefined {
  const { actor, model, only } = subject;
  const { name, list, holdsKey, links, from, to } = relation;
  const target = modelOf(actor.admin.schema, relation.model);
  const isReached =
    isOffered(subject, name) &&
    (!isOwnModel(target.name) || [USER_MODEL, PROFILE_MODEL, FILE_MODEL].includes(target.name)) &&
    relationReach(actor, model, relation) !== "none" &&
    !isInHiddenSection(subject, relation) &&
    // Either end of a relation tells which records it joins.
    isShown(actor, target, relation.opposite) &&
    (holdsKey ? from : to).every((column) => isShown(actor, holdsKey ? model : target, column));
  if (!isReached) return undefined;

  const about = actor.admin.about(model);
  const inner = only?.flatMap((each) => (each.startsWith(`${name}.`) ? each.slice(name.length + 1) : []));
  return {
    name,
    label: about.labelOf(name),
    type: list ? "many" : "one",
    model,
    field: holdsKey || links ? compileField(actor.admin.schema, model, name, about.fields[name]) : undefined,
    relation,
    target: { actor, model: target, only: inner && [...inner, ...target.key, ...(holdsKey ? to : [])] },
  };
}

function isInHiddenSection({ actor, model }: Subject, relation: Relation): boolean {
  const { hidden } = grantOf(actor, model);
  const sections = (hidden && actor.admin.resourceOf(model)?.form.sections) ?? [];
  return sections.some(
    (section) => hidden?.includes(section.name) && section.relation?.name === relation.name,
  );
}

/** A field that only some records show is left out too, since a condition looks at all of them. */
function isShown(actor: Actor, model: Model, name: string): boolean {
  const { visible = true } = actor.admin.about(model).fields[name] ?? {};
  return visible === true && !isHidden(actor, model, name);
}

function isOffered({ actor, model, only }: Subject, name: string): boolean {
  const isAmong = (names?: string[]): boolean => !names || names.some((each) => each.split(".")[0] === name);
  return isShown(actor, model, name) && isAmong(only) && isAmong(namesOnShow(actor, model));
}

/** Set for a model of which the user sees less than its fields. */
function namesOnShow(actor: Actor, model: Model): string[] | undefined {
  if (model.name === FILE_MODEL) return [...model.key, "name", "type", "size"];
  if (!mayOpen(actor, model)) {
    const { title } = actor.admin.about(model);
    return [...model.key, ...title.flatMap(partsOf).map(({ name }) => name)];
  }
  if (!isOwnModel(model.name) || [USER_MODEL, PROFILE_MODEL].includes(model.name)) return undefined;
  const { columns = [], filters = [] } = actor.admin.resourceOf(model)?.list ?? {};
  return [
    ...columns.flatMap(({ isComputed, paths }) => (isComputed ? [] : paths.map(({ name }) => name))),
    ...filters.flatMap(({ field }) => field ?? []),
  ];
}

function typeOf({ type, native, list }: Column, { kind, file }: Field): AskableValue["type"] {
  if (type === "Json" || type === "Bytes" || native?.name === "Xml" || file) return "other";
  if (type === "Boolean") return "boolean";
  if (type === "Enum" || (kind.choices && !list)) return "choice";
  if (type === "String") return "text";
  if (type !== "DateTime") return "number";
  if (native?.name === "Date") return "day";
  if (native?.name !== "Time" && native?.name !== "Timetz") return "instant";
  // Prisma cannot send a time of day to be looked for in a list.
  return list ? "other" : "time";
}
