import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { formatDate } from "../../fields/date-formats";
import { type Message, msg } from "../../i18n/translatable";
import type { Column, Row } from "../../model/metadata";
import { nest } from "../../model/paths";
import { Refusal } from "../../refusal";
import { humanize } from "../../wording";
import { anyOf, type Filter, type FilterSite, rangeInWords } from "./filter";

/** The first day and the last, counted from the user's today. */
const PRESETS: Record<string, [first: number | null, last: number, label: Message]> = {
  overdue: [null, -1, msg("Overdue")],
  today: [0, 0, msg("Today")],
  "next-7-days": [0, 6, msg("Next 7 days")],
  "last-7-days": [-6, 0, msg("Last 7 days")],
  "last-30-days": [-29, 0, msg("Last 30 days")],
  "last-90-days": [-89, 0, msg("Last 90 days")],
};

const DEADLINE = /\b(deadline|due|expir\w+|until)\b/i;
const BIRTH = /\b(birth\w*|born|dob)\b/i;

export function isDeadline(name: string): boolean {
  return DEADLINE.test(humanize(name));
}

/** Only a deadline can be overdue. A timestamp usually records a past event, and a birth date is sought by a range. */
function usualPresets({ name, native }: Column): string[] {
  const all = Object.keys(PRESETS);
  if (BIRTH.test(humanize(name))) return [];
  if (isDeadline(name)) return all;
  return all.filter((value) => value !== "overdue" && (native?.name === "Date" || value !== "next-7-days"));
}

const day = z.iso.date().refine((text) => text >= "0002" && text < "9999");

/** The value at which a day begins in this column, for a user in this zone. */
export function startOfDay(column: Column, date: Temporal.PlainDate, timeZone: string): Date {
  return new Date(date.toZonedDateTime(column.native?.name === "Date" ? "UTC" : timeZone).epochMilliseconds);
}

/** Any of the presets, within a range of whole days. A URL may name any preset, also one that is not offered. */
export function dateFilter({
  name,
  label,
  path,
  presets: declared,
}: FilterSite & { presets?: string[] }): Filter | undefined {
  const { column } = path;
  if (column.type !== "DateTime" || ["Time", "Timetz"].includes(column.native?.name ?? "")) return undefined;
  const from = (date: Temporal.PlainDate, zone: string): Row => ({ gte: startOfDay(column, date, zone) });
  const to = (date: Temporal.PlainDate, zone: string): Row => ({
    lt: startOfDay(column, date.add({ days: 1 }), zone),
  });

  const choices = Object.entries(PRESETS).map(([value, preset]) => ({ value, label: preset[2] }));
  const presets = anyOf(name, label, choices, (value, { user: { timeZone } }) => {
    const today = Temporal.Now.plainDateISO(timeZone);
    const [first, last] = PRESETS[value] ?? [null, 0];
    return nest(path, {
      ...(first !== null && from(today.add({ days: first }), timeZone)),
      ...to(today.add({ days: last }), timeZone),
    });
  });
  const offered = (declared ?? usualPresets(column)).map((value) => {
    const choice = choices.find((each) => each.value === value);
    if (choice) return choice;
    throw new Refusal(
      `The filter "${name}" has no preset "${value}". There are: ${Object.keys(PRESETS).join(", ")}.`,
    );
  });

  return {
    ...presets,
    parameters: [name, `${name}.from`, `${name}.to`],
    controls: { choices: offered, range: "date" },
    accepts: (parameter, value) =>
      parameter === name ? presets.accepts(parameter, value) : day.safeParse(value).success,
    async where(selection, context) {
      const bounds = selection.flatMap<Row>(([parameter, value]) => {
        if (parameter === name) return [];
        const bound = parameter === `${name}.from` ? from : to;
        return nest(path, bound(Temporal.PlainDate.from(value), context.user.timeZone));
      });
      return {
        AND: bounds.length < selection.length ? [...bounds, await presets.where(selection, context)] : bounds,
      };
    },
    async words(selection, context) {
      const locale = { ...context.user, timeZone: "UTC" };
      const range = rangeInWords(selection, name, (value) => formatDate(new Date(value), "day", locale));
      return [...(await presets.words(selection, context)), ...range];
    },
  };
}
