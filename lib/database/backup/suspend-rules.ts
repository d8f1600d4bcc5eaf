// Tables load in any order, and faster, without these. An owner may drop them, where only a superuser may
// switch them off.
import type pg from "pg";

interface Step {
  suspend: string;
  resume: string;
  constraint?: string;
}

const BROKEN_FOREIGN_KEY = "23503";

const FOREIGN_KEYS_AND_UNCHECKED = `
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS suspend,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS resume,
    conname AS constraint
  FROM pg_constraint
  WHERE (conrelid = ANY($1::regclass[]) OR confrelid = ANY($1::regclass[])) AND conparentid = 0 AND conislocal
    AND (contype = 'f' OR (contype = 'c' AND NOT convalidated))
  ORDER BY oid`;

/** What they wrote when the rows were first stored is in the backup. */
const TRIGGERS = `
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname) AS suspend,
    format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname) AS resume
  FROM pg_trigger WHERE tgrelid = ANY($1::regclass[]) AND NOT tgisinternal AND tgenabled IN ('O', 'A')`;

const PLAIN_INDEXES = `
  SELECT format('DROP INDEX %s', indexrelid::regclass) AS suspend, pg_get_indexdef(indexrelid) AS resume
  FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid
  WHERE indrelid = ANY($1::regclass[]) AND relkind = 'i' AND NOT (indisunique OR indisexclusion OR indisclustered)
  ORDER BY indexrelid`;

/**
 * Takes foreign keys, triggers and plain indexes off the tables. The returned function puts them back, and
 * names the foreign keys that the rows break.
 */
export async function suspendRules(
  connection: pg.Client,
  tables: string[],
): Promise<() => Promise<string[]>> {
  const steps: Step[] = [];
  for (const query of [PLAIN_INDEXES, FOREIGN_KEYS_AND_UNCHECKED, TRIGGERS])
    steps.push(...(await connection.query<Step>(query, [tables])).rows);
  for (const { suspend } of steps) await connection.query(suspend);
  return async () => {
    const broken: string[] = [];
    for (const { resume, constraint } of steps) {
      if (!constraint) await connection.query(resume);
      else if (!(await addConstraint(connection, resume))) broken.push(constraint);
    }
    return broken;
  };
}

/** Rows that were stored with the checks off must not make a backup useless. The key then holds for new rows only. */
async function addConstraint(connection: pg.Client, statement: string): Promise<boolean> {
  try {
    await connection.query(`SAVEPOINT adding; ${statement}; RELEASE adding`);
    return true;
  } catch (error) {
    if ((error as { code?: string }).code !== BROKEN_FOREIGN_KEY) throw error;
    await connection.query(`ROLLBACK TO adding; ${statement} NOT VALID; RELEASE adding`);
    return false;
  }
}
