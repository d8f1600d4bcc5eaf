// For a plugin that needs more than Prisma can ask, such as a median or a group for each month.
import type { Context } from "../context";
import { captureQuery, type Statement } from "../model/capture-query";
import type { Model, Row } from "../model/metadata";
import { selectPaths } from "../model/paths";
import { renumberPlaceholders } from "../model/placeholders";
import { quote, sqlColumn, table } from "../model/table";
import { isHidden } from "./fields";
import { scanRule } from "./scan-rule";

/** A character, or a whole quoted name. */
const ANY = `(?:"[^"]*"|[^"])`;
const PRISMA_SELECT = new RegExp(`^SELECT ${ANY}*? FROM (${ANY}*) ORDER BY ${ANY}* OFFSET \\$\\d+$`);

/**
 * A SELECT of the records that match and that the user may read, to be used inside a statement for `runSql`. Its columns
 * have their fields' names, and none may be hidden. It adds its parameters to `values`.
 */
export async function selectSql(
  context: Context,
  model: Model,
  { where = {}, columns }: { where?: Row; columns: string[] },
  values: unknown[],
): Promise<string> {
  const hidden = columns.find((name) => !model.key.includes(name) && isHidden(context, model, name));
  if (hidden) throw new Error(`${model.name}.${hidden} is hidden from this user.`);
  const query = {
    where: { AND: [where, (await scanRule(context, model)) ?? {}] },
    select: selectPaths(model.key),
    orderBy: model.key.slice(0, 1).map((name) => ({ [name]: "asc" })),
  };
  const statement = await captureQuery((skip) => table(context.db, model.name).findMany({ ...query, skip }));
  const source = PRISMA_SELECT.exec(statement?.sql ?? "")?.[1];
  if (!statement || !source) throw new Error("This version of Prisma writes SQL that selectSql cannot read.");
  const renumbered = renumberPlaceholders(source, (number) => values.push(rawValue(statement, number - 1)));
  const list = [...new Set(columns)].map(
    (name) => `${quote(model.table)}.${sqlColumn(model, name)} AS ${quote(name)}`,
  );
  return `SELECT ${list.join(", ")} FROM ${renumbered}`;
}

/** A raw query does not know its parameters' types, and would send these two kinds wrongly. */
function rawValue({ args, argTypes }: Statement, index: number): unknown {
  const { scalarType, dbType } = argTypes[index] ?? {};
  function convert(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(convert);
    if (value !== null && (dbType === "TIME" || dbType === "TIMETZ"))
      return new Date(value as string).toISOString().slice("1970-01-01T".length);
    return typeof value === "string" && scalarType === "bytes" ? Buffer.from(value, "base64") : value;
  }
  return convert(args[index]);
}
