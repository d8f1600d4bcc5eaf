// The arguments that choose records. They become the parameters of a list's URL.
import { z } from "zod";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { inEnglish } from "../../engine/i18n/translate";
import type { Filter } from "../../engine/lists/filters/filter";
import { listFor } from "../../engine/lists/list-for-user";
import type { Row } from "../../engine/model/metadata";
import { WHERE } from "../conditions/with-condition";
import { Mistake } from "./explain-error";

const filterValue = z.union([z.string().max(1000), z.number(), z.boolean()]);

export const NARROWING = {
  q: z.string().max(1000).optional().describe('Words and "quoted phrases", each of which must be found.'),
  filters: z
    .record(z.string(), z.union([filterValue, z.array(filterValue).max(200)]))
    .optional()
    .describe(
      'The list\'s filters, as describe names them: {"status":["OPEN"],"createdAt.from":"2027-01-01"}.',
    ),
  where: z
    .record(z.string(), z.unknown())
    .optional()
    .describe(
      'A condition in the shape of a Prisma where: {"total":{"gt":100},"customer":{"name":{"contains":"a"}}}.',
    ),
};

export function narrowingQuery(
  context: Context,
  resource: Resource,
  { q, filters = {}, where }: z.infer<z.ZodObject<typeof NARROWING>>,
): URLSearchParams {
  const offered = listFor(context, resource).filters;
  const query = queryOf({
    q,
    [WHERE]: where && Object.keys(where).length > 0 ? JSON.stringify(where) : undefined,
  });
  for (const [name, given] of Object.entries(filters)) {
    const filter = offered.find(({ parameters }) => parameters.includes(name));
    if (!filter) throw new Mistake(`There is no filter "${name}".`, { filters: describeFilters(offered) });
    for (const value of [given].flat().map(String)) {
      if (!filter.accepts(name, value))
        throw new Mistake(`The filter "${name}" does not take "${value}".`, {
          filters: describeFilters([filter]),
        });
      query.append(name, value);
    }
  }
  return query;
}

/** A list becomes one parameter with commas. What is empty is left out. */
export function queryOf(
  parameters: Record<string, string | string[] | undefined>,
  before = new URLSearchParams(),
): URLSearchParams {
  const added = Object.entries(parameters).map(([name, value = ""]) => [name, [value].flat().join()]);
  return new URLSearchParams([...before, ...added.filter(([, text]) => text)]);
}

export function describeFilters(filters: Filter[]): Row[] {
  return filters.map(({ label, parameters, controls: { choices, range, searchable } }) => ({
    label: inEnglish(label),
    names: parameters,
    ...(choices.length > 0 && { choices: choices.map(({ value }) => value) }),
    ...(range && { range: range === "date" ? "days, as YYYY-MM-DD" : range }),
    ...(searchable && { takes: "ids" }),
  }));
}
