// Which part of a database is Staple's to back up and to replace. On a hosted server, some of it is the provider's.
import pg from "pg";
import { STAPLE_SCHEMA } from "../../engine/model/own-names";
import { historyTable } from "../migrations/apply";
import { CURRENT_ROLE, IS_USER_SCHEMA, isOutsideExtensions, isOwnedBy, relations } from "../system-catalog";
import type { Scope } from "./format";

export interface Territory {
  schemas: string[];
  /** The id of the role that has run the migrations. A backup may be made by another, which only reads. */
  owner: number;
}

export async function findTerritory(
  connection: pg.Client,
  scope: Scope,
  historySchema?: string,
): Promise<Territory> {
  const found = await connection.query<{ owner: number }>(
    `SELECT coalesce((SELECT relowner FROM pg_class WHERE oid = to_regclass($1)), ${CURRENT_ROLE}) AS owner`,
    [historyTable(historySchema)],
  );
  const owner = Number(found.rows[0]?.owner);
  if (scope === "staple") return { owner, schemas: [STAPLE_SCHEMA] };
  const { rows } = await connection.query<{ name: string }>(
    `SELECT nspname AS name FROM ${relations(["r", "p", "v", "m", "S"])} AND ${isOwnedBy("relowner", `${owner}`)}
     UNION SELECT nspname FROM pg_type JOIN pg_namespace ON pg_namespace.oid = typnamespace
       WHERE typtype IN ('e', 'd') AND ${IS_USER_SCHEMA} AND ${isOutsideExtensions("pg_type")}
         AND ${isOwnedBy("typowner", `${owner}`)}`,
  );
  return { owner, schemas: ["public", STAPLE_SCHEMA, ...rows.map(({ name }) => name)] };
}

/** A condition on `nspname`. */
export function inSchemas({ schemas }: Territory): string {
  return `nspname IN (${schemas.map(pg.escapeLiteral).join()})`;
}

/** Like `relations`. What the application's role cannot even read is not the application's. */
export function relationsIn(territory: Territory, kinds: string[]): string {
  return `${relations(kinds)} AND ${inSchemas(territory)}
    AND has_table_privilege(${territory.owner}::oid, pg_class.oid, 'SELECT')`;
}
