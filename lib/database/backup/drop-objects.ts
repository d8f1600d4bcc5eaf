import type pg from "pg";
import { inScope, listTables, sqlName } from "./catalog";
import type { Scope } from "./format";

/** The other application's indexes and columns may use Staple's functions and collation, and would go with them. */
const SHARED_WITH_OWNER = "'pg_proc'::regclass, 'pg_collation'::regclass";

/** Drops tables, views, types, functions and the like. Schemas and extensions stay: they may be the server owner's. */
export async function dropObjects(connection: pg.Client, scope: Scope): Promise<void> {
  if (scope === "staple") {
    // Without CASCADE this fails if another application's view or foreign key would go too.
    const tables = await listTables(connection, scope);
    if (tables.length > 0) await connection.query(`DROP TABLE ${tables.map(sqlName).join()}`);
  }
  const { rows } = await connection.query<{ statement: string }>(
    `SELECT format('DROP %s IF EXISTS %s CASCADE', replace(type, 'statistics object', 'statistics'), identity) AS statement
     FROM pg_depend member JOIN pg_namespace ON pg_namespace.oid = refobjid, pg_identify_object(classid, objid, 0)
     WHERE refclassid = 'pg_namespace'::regclass AND deptype = 'n' AND classid <> 'pg_extension'::regclass AND ${inScope(scope)}
       AND NOT EXISTS (SELECT FROM pg_depend part
         WHERE (part.classid, part.objid, part.objsubid) = (member.classid, member.objid, 0) AND part.deptype IN ('e', 'i'))
       ${scope === "staple" ? `AND classid NOT IN (${SHARED_WITH_OWNER})` : ""}
     ORDER BY objid DESC`,
  );
  for (const { statement } of rows) await connection.query(statement);
}
