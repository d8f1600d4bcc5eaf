// Whatever is read in order to be shown is read here: only the user's records, and of them only what they may see.
import type { Context } from "../context";
import { keyOf, whereAny } from "../model/keys";
import { modelOf, named } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import { selectPaths } from "../model/paths";
import { type Query, table } from "../model/table";
import { isHidden, relationReach } from "./fields";
import { whereAllowed, whereReadable } from "./rules";

type Table = ReturnType<typeof table>;

interface Readable extends Pick<Table, "count" | "groupBy"> {
  findMany: (query: Query & { select: Row }) => Promise<Row[]>;
}

export function readable(context: Context, model: Model): Readable {
  const records = table(context.db, model.name);
  const rule = whereAllowed(context, model, "read");
  const narrowed = <Given extends Query>(query: Given): Given =>
    rule ? { ...query, where: { AND: [query.where ?? {}, rule] } } : query;
  return {
    count: (query) => records.count(narrowed(query)),
    groupBy: (query) => records.groupBy(narrowed(query)),
    async findMany(query) {
      const rows = await records.findMany({
        ...narrowed(query),
        select: allowedSelect(context, model, query.select),
      });
      await blankOutOfReach(context, model, query.select, rows);
      return rows;
    },
  };
}

/** Without what is hidden. The key stays, since a record cannot be referred to without it. */
function allowedSelect(context: Context, model: Model, select: Row): Row {
  const allowed = Object.entries(select).flatMap(([name, nested]): [string, unknown][] => {
    const relation = named(model.relations, name);
    if (!relation) return isHidden(context, model, name) ? [] : [[name, nested]];
    const reach = relationReach(context, model, relation);
    if (reach === "none") return [];
    const target = modelOf(context.admin.schema, relation.model);
    const inner = {
      ...(nested as Query),
      select: allowedSelect(context, target, (nested as Query).select ?? {}),
    };
    return [
      [name, reach === "some" && relation.list ? { ...inner, where: whereReadable(context, target) } : inner],
    ];
  });
  return { ...selectPaths(model.key), ...Object.fromEntries(allowed) };
}

/** Prisma can narrow a selected list, but not a single related record. */
async function blankOutOfReach(context: Context, model: Model, select: Row, rows: Row[]): Promise<void> {
  for (const [name, nested] of Object.entries(select)) {
    const relation = named(model.relations, name);
    const related = relation ? rows.flatMap((row) => (row[name] ?? []) as Row[]) : [];
    if (!relation || related.length === 0) continue;
    const target = modelOf(context.admin.schema, relation.model);
    if (!relation.list && relationReach(context, model, relation) === "some") {
      const allowed = await keysMatching(context, target, related, whereReadable(context, target));
      for (const row of rows)
        if (row[name] && !allowed.has(keyOf(target, row[name] as Row))) row[name] = null;
    }
    await blankOutOfReach(context, target, (nested as Query).select ?? {}, related);
  }
}

/** The keys of those of the rows that match a rule. */
export async function keysMatching(
  { db }: Context,
  model: Model,
  rows: Row[],
  where: Row,
): Promise<Set<string>> {
  const query = { where: { AND: [whereAny(model.key, rows), where] }, select: selectPaths(model.key) };
  return new Set((await table(db, model.name).findMany(query)).map((row) => keyOf(model, row)));
}
