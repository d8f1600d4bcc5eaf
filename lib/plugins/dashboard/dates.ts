// How a period becomes a part of a list's URL.
import { isHidden } from "../../engine/access/fields";
import type { Resource } from "../../engine/admin";
import type { Actor, Context } from "../../engine/context";
import { asLabel, labelled } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import type { Filter } from "../../engine/lists/filters/filter";
import { listFor } from "../../engine/lists/list-for-user";
import { readListState } from "../../engine/lists/list-state";
import type { Column, Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { WHERE, withCondition } from "../conditions/with-condition";
import { GROUP, namesIn } from "../groups/names";
import { type Days, daysInWords, type Period } from "./period";
import { findObstacle, type Source, withParameters } from "./source";

export function dateColumnsOf({ model }: Resource): Column[] {
  return Object.values(model.columns).filter(
    ({ type, list, native }) => type === "DateTime" && !list && !native?.name.match(/^Time(tz)?$/),
  );
}

/** The date that it is grouped by, or else when its records were made, or else the date that its list is sorted by. */
export function usualDateOf({ resource, query }: Source): string | null {
  const columns = dateColumnsOf(resource);
  const grouped = namesIn(query.get(GROUP) ?? "").map((name) => name.split(".")[0]);
  const sorted = resource.list.sort.map(({ path }) => path.name);
  const found =
    columns.find(({ name }) => grouped.includes(name)) ??
    columns.find(({ name, isNow }) => isNow && sorted.includes(name)) ??
    columns.find(({ isNow, updatedAt }) => isNow && !updatedAt) ??
    columns.find(({ name, updatedAt }) => !updatedAt && sorted.includes(name));
  return found?.name ?? null;
}

function filterOf(filters: Filter[], date: string): Filter | undefined {
  return filters.find(({ field, controls }) => field === date && controls.range === "date");
}

/** Without the source's own range of this date: its filter, and the conditions on it that must all hold. */
function withoutRange(source: Source, date: string): Source {
  const parameters = filterOf(source.resource.list.filters, date)?.parameters ?? [];
  const changes: Record<string, string | null> = Object.fromEntries(parameters.map((name) => [name, null]));
  const where = source.query.get(WHERE);
  const rest = where ? withoutField(JSON.parse(where), date) : {};
  changes[WHERE] = Object.keys(rest).length > 0 ? JSON.stringify(rest) : null;
  return withParameters(source, changes);
}

function withoutField(where: Row, name: string): Row {
  const { [name]: _, AND = [], ...rest } = where;
  const all = [AND]
    .flat()
    .map((each) => (isObject(each) ? withoutField(each as Row, name) : {}))
    .filter((each) => Object.keys(each).length > 0);
  return all.length > 0 ? { ...rest, AND: all } : rest;
}

export function hasOwnRange(source: Source, date: string): boolean {
  const parameters = filterOf(source.resource.list.filters, date)?.parameters ?? [];
  const where: unknown = JSON.parse(source.query.get(WHERE) ?? "{}");
  return parameters.some((name) => source.query.has(name)) || mentions(where, date);
}

/** Whether it tests this field of the record itself, and not of a related one. */
function mentions(where: unknown, name: string): boolean {
  if (Array.isArray(where)) return where.some((each) => mentions(each, name));
  return isObject(where) && (name in where || mentions([where.AND, where.OR, where.NOT], name));
}

/** The source's records of these days, in place of its own range. Null if this user cannot ask for that. */
export function withinDays(actor: Actor, source: Source, date: string, days: Days): Source | null {
  const { resource } = source;
  if (!dateColumnsOf(resource).some(({ name }) => name === date) || isHidden(actor, resource.model, date))
    return null;
  const open = withoutRange(source, date);
  const filter = filterOf(listFor(actor, resource).filters, date);
  const [from, to] = [days.from.toString(), days.to.toString()];
  const narrowed = filter
    ? withParameters(open, { [`${filter.name}.from`]: from, [`${filter.name}.to`]: to })
    : { resource, query: withCondition(open.query, { [date]: { gte: from, lte: to } }) };
  return findObstacle(actor, narrowed) ? null : narrowed;
}

export interface InPeriod {
  now: Source;
  /** Set if the period applies. */
  before?: Source;
}

export function inPeriod(actor: Actor, source: Source, date: string | null, period: Period | null): InPeriod {
  const [now, before] =
    period && date ? [period, period.before].map((days) => withinDays(actor, source, date, days)) : [];
  return now && before ? { now, before } : { now: source };
}

/** Says which date the period went by, or that it went by none. With no period, it names the source's own range. */
export async function describeDates(
  context: Context,
  { now: { resource, query }, before }: InPeriod,
  date: string | null,
  period: Period | null,
): Promise<string | undefined> {
  const t = translator(context.user);
  if (period && !before) return t("The period does not apply.");
  if (!date) return undefined;
  const label = context.admin.about(resource.model).labelOf(date);
  if (period) return t.text(labelled(label, daysInWords(t, period)));
  const list = listFor(context, resource);
  const filter = filterOf(list.filters, date);
  const selection = filter && readListState(list, query).state.filters[filter.name];
  const words = selection ? await filter.words(selection, context) : [];
  return words.map((each) => t.text(labelled(label, asLabel(each)))).join(", ") || undefined;
}
