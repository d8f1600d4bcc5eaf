import { createHash } from "node:crypto";
import { END_OF_TABLE, type Header, type Table } from "./format";

/** The content of a backup, before it is compressed. */
export async function* encodeBackup(
  header: Header,
  rowsOf: (table: Table) => AsyncIterable<Buffer>,
): AsyncGenerator<Buffer | string> {
  async function* body(): AsyncGenerator<Buffer | string> {
    yield `${JSON.stringify(header)}\n`;
    for (const table of header.tables) {
      yield* rowsOf(table);
      yield END_OF_TABLE;
    }
  }
  const hash = createHash("sha256");
  for await (const chunk of body()) {
    hash.update(chunk);
    yield chunk;
  }
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}
