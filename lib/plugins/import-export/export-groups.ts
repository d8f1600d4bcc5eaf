// A grouped list has a row for each group. Only a list with the plugin "groups" gets here.
import { Readable } from "node:stream";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { listQuery } from "../../engine/lists/list-query";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { describeConditions } from "../charts/describe-conditions";
import { groupsAsJson, loadAllGroups } from "../groups/as-json";
import type { Groups } from "../groups/types";
import { readableGroups } from "./readable/groups";
import { writeReadable } from "./readable/write";
import { writeCsv } from "./sheets/write-csv";
import { type WorkbookCell, writeWorkbook } from "./sheets/write-workbook";

export async function exportGroups(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  { format, isReadable }: { format: string; isReadable: boolean },
): Promise<AsyncIterable<string | Uint8Array>> {
  const groups = await loadAllGroups(context, resource, searchParams);
  const isWorkbook = format === "xlsx";
  if (isReadable) {
    const rows = readableGroups(groups, context.user);
    const conditions = await describeConditions(
      context,
      resource,
      await listQuery(context, resource, searchParams),
    );
    // Below the table, so that the first row stays its heading. A CSV's rows must all be as long.
    const below = (conditions.length > 0 ? ["", ...conditions] : []).map((text) =>
      (rows[0] ?? []).map((_, column) => ({ text: column === 0 ? text : "" })),
    );
    return writeReadable([[...rows, ...below]], isWorkbook);
  }
  if (format === "json") {
    const lines = groupsAsJson(groups).map((row) => JSON.stringify(row));
    return Readable.from(lines.length > 0 ? `[\n${lines.join(",\n")}\n]\n` : "[]\n");
  }
  const cells = [asCells(groups, isWorkbook)];
  return isWorkbook ? writeWorkbook(cells, context.user.timeZone) : writeCsv(cells);
}

/** The same as in JSON. With two groupings there is a row for each pair, and a total has a column for each currency. */
function asCells(groups: Groups, isWorkbook: boolean): WorkbookCell[][] {
  const names = ["value", "label", ...(groups.by[1] ? ["groups.value", "groups.label"] : [])];
  const rows = groupsAsJson(groups).flatMap<Row>((row) =>
    groups.by[1]
      ? (row.groups as Row[]).map((inner) => ({
          ...inner,
          value: row.value,
          label: row.label,
          "groups.value": inner.value,
          "groups.label": inner.label,
        }))
      : [row],
  );
  const figures = groups.figures.flatMap(({ name, toJson }) => {
    const whole = toJson(groups.all.amounts[name] ?? []);
    return isObject(whole)
      ? Object.keys(whole).map((currency) => ({
          heading: `${name}.${currency}`,
          read: (row: Row) => (row[name] as Row)[currency],
        }))
      : [{ heading: name, read: (row: Row) => row[name] }];
  });
  // A workbook's number has 15 digits.
  const number = isWorkbook ? /^-?(\d\.?){1,15}$/ : /^-?[\d.]+$/;
  const cellOf = (value: unknown, mayBeNumber: boolean): WorkbookCell => {
    const text = String(value ?? "");
    return typeof value === "number" || (mayBeNumber && number.test(text)) ? { number: text } : text;
  };
  return [
    [...names, ...figures.map(({ heading }) => heading)],
    ...rows.map((row) => [
      ...names.map((name) => cellOf(row[name], false)),
      ...figures.map(({ read }) => cellOf(read(row), true)),
    ]),
  ];
}
