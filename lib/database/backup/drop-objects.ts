import type pg from "pg";
import { IS_USER_SCHEMA } from "../system-catalog";
import { listTables, sqlName } from "./catalog";
import type { Scope } from "./format";
import { inSchemas, type Territory } from "./territory";

/** The other application's indexes and columns may use Staple's search functions and collation, and would go with them. */
const SHARED_WITH_OWNER = "(type = 'collation' OR identity ~ '^staple[.](fold|digits)[(]')";

/** The source and condition for tables, views, types, functions and the like, but not their parts, nor an extension's. */
const OBJECTS = `pg_depend member JOIN pg_namespace ON pg_namespace.oid = refobjid, pg_identify_object(classid, objid, 0)
  WHERE refclassid = 'pg_namespace'::regclass AND deptype = 'n' AND classid <> 'pg_extension'::regclass AND ${IS_USER_SCHEMA}
    AND NOT EXISTS (SELECT FROM pg_depend part
      WHERE (part.classid, part.objid, part.objsubid) = (member.classid, member.objid, 0) AND part.deptype IN ('e', 'i', 'a'))`;

/** Schemas and extensions stay: they may be the server owner's. */
export async function dropObjects(connection: pg.Client, scope: Scope, territory: Territory): Promise<void> {
  if (scope === "staple") {
    // Without CASCADE this fails if another application's view or foreign key would go too.
    const tables = await listTables(connection, territory);
    if (tables.length > 0) await connection.query(`DROP TABLE ${tables.map(sqlName).join()}`);
  }
  const { rows } = await connection.query<{ statement: string }>(
    `SELECT format('DROP %s IF EXISTS %s CASCADE', replace(type, 'statistics object', 'statistics'), identity) AS statement
     FROM ${OBJECTS} AND ${inSchemas(territory)} ${scope === "staple" ? `AND NOT ${SHARED_WITH_OWNER}` : ""}
       AND (classid <> 'pg_class'::regclass OR has_table_privilege(${territory.owner}::oid, objid, 'SELECT') OR type = 'composite type')
     ORDER BY objid DESC`,
  );
  for (const { statement } of rows) await connection.query(statement);
}

/** All that `dropObjects` could take with it outside the schema "staple", each as "the table public.pet". */
export async function listObjects(connection: pg.Client, territory: Territory): Promise<Set<string>> {
  const { rows } = await connection.query<{ name: string }>(
    `SELECT format('the %s %s', type, identity) AS name FROM ${OBJECTS} AND nspname <> 'staple'
     UNION ALL SELECT format('the constraint %s', identity)
       FROM pg_constraint JOIN pg_namespace ON pg_namespace.oid = connamespace, pg_identify_object('pg_constraint'::regclass, pg_constraint.oid, 0)
       WHERE ${IS_USER_SCHEMA} AND NOT ${inSchemas(territory)}
     UNION ALL SELECT format('the column %I.%I.%I', nspname, relname, attname)
       FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid JOIN pg_namespace ON pg_namespace.oid = relnamespace
       WHERE relkind IN ('r', 'p') AND attnum > 0 AND NOT attisdropped AND ${IS_USER_SCHEMA} AND NOT ${inSchemas(territory)}`,
  );
  return new Set(rows.map(({ name }) => name));
}
