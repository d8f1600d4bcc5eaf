// Takes back the fields and links of a record, but for those that have been changed since.
import { isDeepStrictEqual } from "node:util";
import type { Actor } from "../../../engine/context";
import { fromExactText, parseJson, toColumnText } from "../../../engine/model/exact-text";
import { keyOf } from "../../../engine/model/keys";
import { columnOf, modelOf, relationOf } from "../../../engine/model/lookup";
import type { Column, Model, Row } from "../../../engine/model/metadata";
import { runSql, sqlTable } from "../../../engine/model/table";
import type { Entry } from "../edits";
import { stillStanding } from "../ids";
import { checkField } from "../rights";
import { mergeJson, valueAt } from "./merge-json";
import { type Planning, type Reason, type Task, taskOf } from "./tasks";
import { linkChanges, type Text, type Touched } from "./touched";

/** Returns the function that plans one record of this model. Without a row, it plans for the record once it is restored. */
export async function updatePlanner(context: Planning, model: Model): Promise<(record: Touched) => Task[]> {
  const skipped = await columnsWrittenByDatabase(context, model);
  const together = columnsThatBelongTogether(context, model);
  return (record) => {
    const changed = [...record.columns].flatMap(([name, texts]) =>
      skipped.has(name) || (texts && texts[0] === texts[1]) ? [] : name,
    );
    const groups = join(changed, [...together, ...model.uniques]);
    const tasks = [
      ...groups.flatMap((names) => {
        const watched = together.filter((set) => set.some((name) => names.includes(name))).flat();
        return planColumns(context, record, names, [...new Set([...names, ...watched])]);
      }),
      ...[...record.links.keys()].flatMap((name) => planLinks(context, record, name)),
    ];
    for (const name of new Set(tasks.flatMap(({ names }) => names)))
      checkField(context, model, name, record.row ?? {});
    return tasks;
  };
}

async function columnsWrittenByDatabase({ db }: Planning, model: Model): Promise<Set<string>> {
  const found = await runSql(
    db,
    "SELECT attname::text AS name FROM pg_attribute WHERE attrelid = $1::text::regclass AND attgenerated <> ''",
    sqlTable(model),
  );
  const columns = Object.values(model.columns).filter(
    ({ updatedAt, databaseName }) => updatedAt ?? found.some(({ name }) => name === databaseName),
  );
  return new Set(columns.map(({ name }) => name));
}

/** The columns of each foreign key, and each amount with its currency. */
function columnsThatBelongTogether({ admin }: Actor, model: Model): string[][] {
  const fields = Object.entries(admin.about(model).fields);
  return [
    ...Object.values(model.relations).flatMap(({ holdsKey, from }) => (holdsKey ? [from] : [])),
    ...fields.flatMap(([name, options]) => (options?.kind?.needs ? [[name, ...options.kind.needs]] : [])),
  ];
}

/** Groups the names so that no set has names in two groups. */
function join(names: string[], sets: string[][]): string[][] {
  let groups = names.map((name) => [name]);
  for (const set of sets) {
    const joined = groups.filter((group) => group.some((name) => set.includes(name)));
    if (joined.length > 1) groups = [...groups.filter((group) => !joined.includes(group)), joined.flat()];
  }
  return groups;
}

export function textOf(column: Column, row: Row): Text {
  return row[column.name] == null ? null : toColumnText(column, row[column.name]);
}

/** Undefined if the column can no longer hold it. */
export function valueOf(column: Column, text: Text): unknown {
  if (text !== null) return fromExactText(column, text);
  return column.required ? undefined : null;
}

/** The colleague's latest entry that `isAbout` something, unless that has been undone. */
function claimOn({ later }: Touched, isAbout: (edit: Entry) => boolean): Entry | undefined {
  return stillStanding(later.filter((edit) => edit.action === "CHANGED" && isAbout(edit))).at(-1);
}

function planColumns(context: Planning, record: Touched, names: string[], watched: string[]): Task[] {
  const { model, row, columns } = record;
  const keep = (kept: Reason): Task[] => [taskOf("update", record, { names, kept })];
  const isStoredAs = (side: 0 | 1) => (name: string) => {
    const texts = columns.get(name);
    return !row || !texts || textOf(columnOf(model, name), row) === texts[side];
  };
  const old = names.map((name) => {
    const texts = columns.get(name);
    return [name, texts ? valueOf(columnOf(model, name), texts[0]) : undefined] as const;
  });
  if (old.some(([, value]) => value === undefined)) return keep({ why: "lost" });
  if (row && names.every(isStoredAs(0))) return [];

  const edit = claimOn(record, ({ values }) => watched.some((name) => isChange(values[name])));
  if (!edit && watched.every(isStoredAs(1)))
    return [taskOf("update", record, { names, values: Object.fromEntries(old) })];
  return (
    (watched.length === 1 && planJson(context, record, names[0] ?? "")) || keep({ why: "changed", edit })
  );
}

function isChange(texts: Entry["values"][string] | undefined): boolean {
  return texts === null || (texts !== undefined && texts[0] !== texts[1]);
}

/** For a Json column with a schema. False if it must stay as a whole. */
function planJson({ admin }: Planning, record: Touched, name: string): Task[] | false {
  const { model, row, columns } = record;
  const schema = admin.about(model).fields[name]?.kind?.forColumn?.(model, columnOf(model, name))
    .typedJson?.schema;
  if (!schema || !row) return false;
  const parse = (texts?: unknown[] | null): unknown[] =>
    [0, 1].map((side) => parseJson(String(texts?.[side])));
  const claimAt = (path: string[]): Entry | undefined =>
    claimOn(record, ({ values }) => {
      const [old, now] = parse(values[name]);
      return !isDeepStrictEqual(valueAt(old, path), valueAt(now, path));
    });
  const { value, kept } = mergeJson([...parse(columns.get(name)), row[name]], (path) =>
    Boolean(claimAt(path)),
  );
  const isSame = isDeepStrictEqual(value, row[name]);
  if (!isSame && !schema.safeParse(value).success) return false;
  const names = [name];
  return [
    ...(isSame ? [] : [taskOf("update", record, { names, values: { [name]: value } })]),
    ...kept.map((jsonPath) =>
      taskOf("update", record, { names, jsonPath, kept: { why: "changed", edit: claimAt(jsonPath) } }),
    ),
  ];
}

function planLinks({ admin }: Planning, record: Touched, name: string): Task[] {
  const peer = modelOf(admin.schema, relationOf(record.model, name).model);
  const present = record.row && new Set((record.row[name] as Row[]).map((row) => keyOf(peer, row)));
  const relinked = new Map(record.later.map((edit) => [edit, new Map(linkChanges(edit.values[name]))]));
  return [...(record.links.get(name) ?? [])].flatMap(([key, wasAdded]) => {
    if (present && present.has(key) !== wasAdded) return [];
    const edit = claimOn(record, (each) => relinked.get(each)?.has(key) ?? false);
    const link = { key, isAdded: !wasAdded };
    return taskOf("update", record, { names: [name], link, kept: edit && { why: "changed", edit } });
  });
}
