// With relationMode = "prisma" the database has no foreign keys. This does the work of theirs that Prisma leaves undone.
import type { Context } from "../context";
import { sqlNumberedRows } from "../model/json-rows";
import { keyOf } from "../model/keys";
import { modelOf, relationOf } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { runSql, sqlColumn, sqlRows, sqlRowSource, sqlTable } from "../model/table";

/** Otherwise the next record with the same id would inherit a deleted one's many-to-many links. */
export async function dropLinks(
  { admin: { schema }, db }: Context,
  rows: { model: string; relation: string; json: string }[],
): Promise<void> {
  if (schema.hasForeignKeys) return;
  for (const { model, relation, json } of rows) {
    const { links } = relationOf(modelOf(schema, model), relation);
    if (!links) continue;
    const name = sqlTable(links);
    await runSql(
      db,
      `DELETE FROM ${name} WHERE ("A", "B") IN (SELECT "A", "B" FROM jsonb_populate_recordset(NULL::${name}, $1::text::jsonb))`,
      json,
    );
  }
}

/** Lets a record keep its many-to-many links when its id changes. */
export async function moveLinks(
  { admin, db }: Context,
  model: Model,
  before: Row,
  after: Row,
): Promise<void> {
  if (admin.schema.hasForeignKeys || keyOf(model, before) === keyOf(model, after)) return;
  const id = sqlColumn(model, model.key[0] ?? "");
  const idAt = (number: number): string =>
    `(SELECT record.${id} FROM ${sqlNumberedRows(model, "record")} WHERE element.number = ${number})`;
  for (const links of Object.values(model.relations).flatMap((relation) => relation.links ?? [])) {
    await runSql(
      db,
      `UPDATE ${sqlTable(links)} SET "${links.own}" = ${idAt(2)} WHERE "${links.own}" = ${idAt(1)}`,
      sqlRows(model, model.key, [before, after]),
    );
  }
}

/** The relation by which one of these rows, each in PostgreSQL's JSON, refers to a record that does not exist. */
export async function findBrokenRelation(
  { admin: { schema }, db }: Context,
  model: Model,
  rows: string[],
): Promise<Relation | undefined> {
  if (schema.hasForeignKeys) return undefined;
  for (const relation of Object.values(model.relations).filter(({ holdsKey }) => holdsKey)) {
    const parent = modelOf(schema, relation.model);
    const from = relation.from.map((name) => `source.${sqlColumn(model, name)}`).join(", ");
    const to = relation.to.map((name) => `parent.${sqlColumn(parent, name)}`).join(", ");
    const broken = await runSql(
      db,
      `SELECT 1 FROM ${sqlRowSource(model)} source WHERE (${from}) IS NOT NULL
       AND NOT EXISTS (SELECT FROM ${sqlTable(parent)} parent WHERE (${to}) = (${from})) LIMIT 1`,
      `[${rows.join()}]`,
    );
    if (broken.length > 0) return relation;
  }
  return undefined;
}
