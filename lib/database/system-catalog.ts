// Pieces of queries on PostgreSQL's own catalogue.
import pg from "pg";

export const CURRENT_ROLE = "(SELECT oid FROM pg_roles WHERE rolname = current_user)";

/** A condition on `nspname`. */
export const IS_USER_SCHEMA = "nspname !~ '^pg_' AND nspname <> 'information_schema'";

/** A superuser counts as the owner of everything. */
export function isOwnedBy(ownerColumn: string, role: string): string {
  return `(${ownerColumn} = ${role} OR (SELECT rolsuper FROM pg_roles WHERE oid = ${role}))`;
}

/** An extension makes its own objects again. */
export function isOutsideExtensions(catalog: string): string {
  return `NOT EXISTS (SELECT FROM pg_depend
    WHERE classid = '${catalog}'::regclass AND objid = ${catalog}.oid AND deptype = 'e')`;
}

/** The source and condition for relations of these kinds. */
export function relations(kinds: string[]): string {
  return `pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE relkind IN (${kinds.map(pg.escapeLiteral).join()}) AND NOT relispartition AND ${IS_USER_SCHEMA}
      AND ${isOutsideExtensions("pg_class")}`;
}
