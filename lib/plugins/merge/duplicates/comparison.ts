// Which fields say that two records of a resource are likely the same.
import { isHidden } from "../../../engine/access/fields";
import type { Resource } from "../../../engine/admin";
import type { Actor } from "../../../engine/context";
import { isOpen } from "../../../engine/fields/field";
import { named } from "../../../engine/model/lookup";
import { checkAmong, checkOptions } from "../../../engine/options/check-options";
import { Refusal } from "../../../engine/refusal";
import { wordsOf } from "../../../engine/wording";
import { DUPLICATE_OPTIONS, type DuplicateOptions, mergeOptionsOf } from "../declaration";

/** The surest first. */
export const LIKENESSES = ["email", "phone", "name"] as const;

export type Likeness = (typeof LIKENESSES)[number];

/** Columns, and in `within` relations too. */
export type Comparison = Record<Likeness | "within", string[]>;

const EMAIL = /^((contact|primary|secondary|work|home|personal) )?e ?mail( address)?$/;
const PHONE =
  /^((contact|primary|work|home|office|mobile|cell) )?((tele|cell)?phone|mobile|tel)( (number|no))?$/;
const WHOLE_NAME = /^((full|display) ?)?name$/;
const NAME_PARTS = [/^(first|given|fore) ?name$/, /^(last|family|sur) ?name$/];

/** Throws a `Refusal` for a wrong declaration. */
export function comparisonOf(resource: Resource): Comparison {
  const { model, fields } = resource;
  const { duplicates } = mergeOptionsOf(resource);
  // Of a field that only some records show, a match would tell the others' values.
  const texts = Object.values(model.columns).flatMap(({ name, type, list, native }) =>
    type === "String" && !list && native?.name !== "Uuid" && isOpen(fields[name]) ? name : [],
  );
  const given = duplicates === false ? {} : (duplicates ?? guess(resource, texts));
  checkOptions(given, DUPLICATE_OPTIONS);
  const { name = [], email = [], phone = [], within = [] } = given;
  const comparison = { name: [name].flat(), email: [email].flat(), phone: [phone].flat(), within };
  for (const likeness of LIKENESSES)
    for (const each of comparison[likeness]) checkAmong(likeness, each, texts);
  const equatable = [
    ...Object.values(model.columns).filter(({ type }) => type !== "Json"),
    ...Object.values(model.relations).filter(({ holdsKey }) => holdsKey),
  ].flatMap((each) => (isOpen(fields[each.name]) ? each.name : []));
  for (const each of within) checkAmong("within", each, equatable);
  if (duplicates && !hasAny(comparison))
    throw new Refusal('Give at least one of "name", "email" and "phone".');
  return comparison;
}

function guess({ fields, title: [title], form }: Resource, columns: string[]): DuplicateOptions {
  const called = (pattern: RegExp): string[] => columns.filter((name) => pattern.test(wordsOf(name)));
  const declared = (name: string): (string | undefined)[] => {
    const inForm = form.sections
      .flatMap(({ ownerFields = [] }) => ownerFields)
      .find((field) => field.name === name);
    const { input, kind } = inForm ?? fields[name] ?? {};
    return [input, kind?.input, kind?.searchBy];
  };
  const holding = (pattern: RegExp, ...marks: string[]): string[] =>
    columns.filter(
      (name) => pattern.test(wordsOf(name)) || marks.some((mark) => declared(name).includes(mark)),
    );
  const email = holding(EMAIL, "email");
  const phone = holding(PHONE, "tel", "digits");
  const parts = NAME_PARTS.flatMap((pattern) => called(pattern).slice(0, 1));
  const titled = title && !title.title && title.relations.length === 0 ? [title.column.name] : [];
  const [whole] = [...called(WHOLE_NAME), ...titled].filter(
    (name) => columns.includes(name) && ![...email, ...phone].includes(name),
  );
  return { name: parts.length === NAME_PARTS.length ? parts : whole, email, phone };
}

function hasAny(comparison: Comparison): boolean {
  return LIKENESSES.some((likeness) => comparison[likeness].length > 0);
}

export function columnsOf({ model }: Resource, names: string[]): string[] {
  return names.flatMap((name) => named(model.relations, name)?.from ?? name);
}

const compiled = new WeakMap<Resource, Comparison>();

/** Without what is hidden from this user. Null if nothing is left to compare. */
export function comparisonFor(actor: Actor, resource: Resource): Comparison | null {
  const whole = compiled.get(resource) ?? comparisonOf(resource);
  compiled.set(resource, whole);
  const isShown = (name: string): boolean => !isHidden(actor, resource.model, name);
  const { name, email, phone, within } = whole;
  // A part of a name is too little to go by.
  const own = {
    name: name.every(isShown) ? name : [],
    email: email.filter(isShown),
    phone: phone.filter(isShown),
    within,
  };
  return hasAny(own) && [...within, ...columnsOf(resource, within)].every(isShown) ? own : null;
}
