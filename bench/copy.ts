// What PostgreSQL's own COPY takes for the work of an import and of an export.
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { from as copyFrom, to as copyTo } from "pg-copy-streams";
import { siblingUrl, withConnection } from "../lib/database/connection";

/** The columns of the export of tickets, in its order of rows. */
const EXPORTED = `
  SELECT ticket.*, customer.name, customer.email, customer.phone, customer.company, department.name, category.name, profile.name,
    (SELECT string_agg(tag.name, ', ') FROM "_TagToTicket" JOIN "Tag" tag ON tag.id = "A" WHERE "B" = ticket.id)
  FROM "Ticket" ticket JOIN "Customer" customer ON customer.id = "customerId"
    LEFT JOIN "Department" department ON department.id = "departmentId"
    LEFT JOIN "Category" category ON category.id = "categoryId"
    LEFT JOIN staple."StapleProfile" profile ON profile."userId" = "assigneeId"
  ORDER BY ticket."createdAt" DESC, ticket.id DESC`;

async function secondsFor(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function secondsToCopyExport(url: string): Promise<number> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  return withConnection(url, (connection) =>
    secondsFor(() =>
      pipeline(connection.query(copyTo(`COPY (${EXPORTED}) TO STDOUT (FORMAT csv)`)), nowhere),
    ),
  );
}

/** Empties the table that the import has just filled, and copies the same tickets back into it. */
export function secondsToCopyTickets(server: string): Promise<number> {
  return withConnection(siblingUrl(server, "importing"), async (connection) => {
    const rows = await connection.query(copyTo('COPY "Ticket" TO STDOUT')).toArray();
    await connection.query('TRUNCATE "Ticket" CASCADE');
    return secondsFor(() =>
      pipeline(Readable.from(rows), connection.query(copyFrom('COPY "Ticket" FROM STDIN'))),
    );
  });
}
