// What the operation deleted comes back from the trash, or from the history if it was too plain for the trash to keep.
import { groupBy } from "../../../engine/group-by";
import { parseJson } from "../../../engine/model/exact-text";
import { sqlNumberedRows } from "../../../engine/model/json-rows";
import { keyOf } from "../../../engine/model/keys";
import { columnOf, named } from "../../../engine/model/lookup";
import type { Column, Model, Row } from "../../../engine/model/metadata";
import { TRASH_MODEL } from "../../../engine/model/own-names";
import { quote, runSql, sqlColumn, sqlRows, table } from "../../../engine/model/table";
import type { Trashed } from "../../../engine/trash/trash";
import { stillStanding } from "../ids";
import { valueOf } from "./plan-updates";
import { type Planning, type Task, taskOf } from "./tasks";
import { nameOf, type Text, type Touched } from "./touched";

/** A row that a restore inserts, with the columns of its keys. */
export interface Arrival {
  task: Task;
  model: Model;
  row: Row;
}

export interface Restores {
  tasks: Task[];
  arrivals: Arrival[];
  /** By `nameOf`, the task that brings each record back: its own, or that of the record that it was deleted with. */
  bringing: Map<string, Task>;
}

export async function planRestores(context: Planning, deleted: Touched[]): Promise<Restores> {
  const gone = deleted.filter(({ row, isOutOfReach }) => !row && !isOutOfReach);
  const items = await loadTrash(context, gone);
  const tasks: Task[] = [];
  const others: Touched[] = [];
  for (const record of gone) {
    const edit = stillStanding(record.later).findLast(({ action }) => action === "DELETED");
    const item = items.get(nameOf(record.model.name, record.key));
    // If its key is in use, the record that has it is the operation's own.
    const isKeyReused = context.touched.get(nameOf(record.model.name, record.key)) !== record;
    if (edit && !isKeyReused) tasks.push(taskOf("restore", record, { kept: { why: "deleted", edit } }));
    else if (item) tasks.push(taskOf("restore", record, { item }));
    else others.push(record);
  }
  const arrivals = await arrivalsOf(context, tasks);
  const bringing = new Map(
    arrivals.map(({ task, model, row }) => [nameOf(model.name, keyOf(model, row)), task]),
  );
  const rebuilt = others
    .filter(({ model, key }) => !bringing.has(nameOf(model.name, key)))
    .map((record) => fromHistory(context, record));
  const all = [...tasks, ...rebuilt];
  for (const task of all) bringing.set(nameOf(task.record.model.name, task.record.key), task);
  return { tasks: all, arrivals: [...arrivals, ...(await arrivalsOf(context, rebuilt))], bringing };
}

/** If a record has been restored and that has been undone, its entry is now that of the later operation. */
async function loadTrash(context: Planning, records: Touched[]): Promise<Map<string, Trashed>> {
  if (records.length === 0) return new Map();
  const changeOf = ({ later }: Touched): string =>
    (stillStanding(later).length === 0 && later.at(-1)?.change) || context.first.change;
  const wanted = new Map(records.map((record) => [nameOf(record.model.name, record.key), changeOf(record)]));
  const items = (await table(context.db, TRASH_MODEL).findMany({
    where: { change: { in: [...new Set(wanted.values())] } },
    orderBy: [{ id: "desc" }],
  })) as unknown as Trashed[];
  const own = items.filter(({ model, key, change }) => wanted.get(nameOf(model, key)) === change);
  return new Map(own.map((item) => [nameOf(item.model, item.key), item]));
}

function fromHistory({ admin, rules, user }: Planning, record: Touched): Task {
  const { model, key, last } = record;
  const isForTrash =
    admin.resourceOf(model) ?? admin.about(model).softDelete ?? rules.dependantsOf(model).length > 0;
  if (isForTrash) return taskOf("restore", record, { kept: { why: "not in trash" } });
  // A delete's entry lists the columns that had a value. A required one that it lacks is new, and takes its default.
  const columns = Object.values(model.columns).filter(
    ({ name, required }) => !required || name in last.values,
  );
  const values = columns.map((column) => {
    const texts = last.values[column.name];
    return texts === null ? undefined : valueOf(column, (texts?.[0] ?? null) as Text);
  });
  if (values.includes(undefined) || model.unsupported.length > 0)
    return taskOf("restore", record, { kept: { why: "lost" } });
  const row = columns.map((column, index) => [column.databaseName, asInTable(model, column, values[index])]);
  const json = JSON.stringify(Object.fromEntries(row));
  const content = { records: [{ model: model.name, key, json }], links: [], orphans: [] };
  const { change, at, userName, title, scope = null } = last;
  return taskOf("restore", record, {
    item: { change, at, userId: user.id, userName, model: model.name, key, title, scope, content },
  });
}

/** As the trash would have it, in JSON that PostgreSQL reads into the column. */
function asInTable(model: Model, column: Column, value: unknown): unknown {
  if (column.type === "Json" || value === null) return value;
  if (column.list)
    return (value as unknown[]).map((item) => asInTable(model, { ...column, list: false }, item));
  const [row] = parseJson(sqlRows(model, [column.name], [{ [column.name]: value }])) as [Row];
  return row[column.databaseName];
}

async function arrivalsOf(context: Planning, tasks: Task[]): Promise<Arrival[]> {
  const records = tasks.flatMap((task) =>
    task.item?.content.markedIn ? [] : (task.item?.content.records ?? []).map((each) => ({ task, ...each })),
  );
  const arrivals: Arrival[][] = [];
  for (const [name, group] of groupBy(records, ({ model }) => model)) {
    const model = named(context.admin.schema.models, name);
    if (!model) {
      for (const { task } of group) task.kept = { why: "lost" };
      continue;
    }
    const rows = await readKeys(
      context,
      model,
      group.map(({ json }) => json),
    );
    arrivals.push(group.map(({ task }, index) => ({ task, model, row: rows[index] ?? {} })));
  }
  return arrivals.flat();
}

/** The columns of all keys, as Prisma would give them. */
async function readKeys({ db }: Planning, model: Model, rows: string[]): Promise<Row[]> {
  const names = new Set([
    ...model.key,
    ...model.uniques.flat(),
    ...Object.values(model.relations).flatMap(({ from }) => from),
  ]);
  const columns = [...names].map((name) => columnOf(model, name));
  const isText = ({ type, list }: Column): boolean => !list && (type === "Enum" || type === "String");
  const selected = columns.map(
    (column) =>
      `source.${sqlColumn(model, column.name)}${isText(column) ? "::text" : ""} AS ${quote(column.name)}`,
  );
  const found = await runSql(
    db,
    `SELECT ${selected.join(", ")} FROM ${sqlNumberedRows(model, "source")} ORDER BY element.number`,
    `[${rows.join()}]`,
  );
  for (const { name, databaseChoices } of columns) {
    if (!databaseChoices) continue;
    const choices = new Map<unknown, string>(
      Object.entries(databaseChoices).map(([choice, stored]) => [stored, choice]),
    );
    for (const row of found) row[name] = choices.get(row[name]) ?? row[name];
  }
  return found;
}
