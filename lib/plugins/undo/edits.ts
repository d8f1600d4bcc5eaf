// Reads the history with SQL, which is quicker for a large operation and gives each entry's transaction.
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import type { Edit } from "../../engine/history/edits";
import { runSql } from "../../engine/model/table";

export interface Entry extends Edit {
  /** The id of the PostgreSQL transaction that wrote it. */
  xid: string;
}

export const EDITS = 'staple."StapleEdit"';

/** The other actions are events, which change no record. */
export const IS_WRITE = "action IN ('CREATED', 'CHANGED', 'DELETED', 'RESTORED', 'MERGED')";

const COLUMNS = `edit.id, change::text, at, "userName", token, "approverName", action::text, edit.model, edit.key, title,
  "ownerModel", "ownerKey", "values", scope, edit.xmin::text AS xid`;

export async function editsOfChange({ db }: Context, change: string): Promise<Entry[]> {
  const sql = `SELECT ${COLUMNS} FROM ${EDITS} edit WHERE change = $1::uuid AND ${IS_WRITE} ORDER BY id`;
  return (await runSql(db, sql, change)) as unknown as Entry[];
}

interface Range {
  /** Whether to find the entries of the records' parts, in place of their own. */
  ofParts?: boolean;
  /** Whether to find those before the operation's first entry, in place of those after it. */
  isBefore?: boolean;
}

/** What other operations have done to these records, oldest first. */
export async function editsAround(
  { db }: Context,
  first: Pick<Edit, "id" | "change">,
  records: RecordName[],
  { ofParts, isBefore }: Range = {},
): Promise<Entry[]> {
  if (records.length === 0) return [];
  const columns = ofParts ? '"ownerModel", "ownerKey"' : "edit.model, edit.key";
  const found = await runSql(
    db,
    `SELECT ${COLUMNS} FROM ${EDITS} edit
     WHERE (${columns}) IN (SELECT * FROM unnest($1::text[], $2::text[]))
       AND edit.id ${isBefore ? "<" : ">"} $3::int AND change <> $4::uuid AND ${IS_WRITE}
     ORDER BY edit.id`,
    records.map(({ model }) => model),
    records.map(({ key }) => key),
    first.id,
    first.change,
  );
  return found as unknown as Entry[];
}

/**
 * The transactions that wrote these entries. A row of one of those is the operation's work, even if a hook wrote it
 * with `db`. Restoring a backup writes all entries in one transaction, which then tells nothing.
 */
export async function transactionsOf({ db }: Context, edits: Entry[]): Promise<Set<string>> {
  const neighbours = await runSql(
    db,
    `(SELECT xmin::text AS xid FROM ${EDITS} WHERE id < $1::int ORDER BY id DESC LIMIT 1)
     UNION (SELECT xmin::text FROM ${EDITS} WHERE id > $2::int AND change <> $3::uuid ORDER BY id LIMIT 1)`,
    edits[0]?.id,
    edits.at(-1)?.id,
    edits[0]?.change,
  );
  const own = new Set(edits.map(({ xid }) => xid));
  return neighbours.some(({ xid }) => own.has(String(xid))) ? new Set() : own;
}
