import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../test/support/temporary-folder";
import { BackupDecoder } from "./decode";
import { encodeBackup } from "./encode";
import { verifyBackupFile, writeBackupFile } from "./file";
import type { Header } from "./format";

function encode(tables: string[]) {
  const header: Header = {
    stapleBackup: 1,
    createdAt: "2026-01-01T00:00:00.000Z",
    postgres: "18",
    scope: "database",
    migrations: [],
    tables: tables.map((_, index) => ({ schema: "a\nb", name: String(index), columns: [] })),
    sequences: [],
  };
  return encodeBackup(header, ({ name }) => Readable.from([Buffer.from(tables[Number(name)]!)]));
}

async function smallBackup() {
  const file = path.join(temporaryFolder(), "small.backup");
  await writeBackupFile(file, encode(["1\tone\n2\ttwo\n", "", "3\n"]));
  const verifying = (content: Buffer | string) => (writeFileSync(file, content), verifyBackupFile(file));
  return { whole: readFileSync(file), verifying };
}

test("any tables come back as they were, however the content is cut into pieces", async () => {
  const row = fc.string({ unit: fc.constantFrom("\\\\", ".", "\\n", "\t", "é", "{"), maxLength: 3 });
  const table = fc.array(row, { maxLength: 3 }).map((rows) => rows.map((each) => `${each}\n`).join(""));
  await fc.assert(
    fc.asyncProperty(
      fc.array(table, { maxLength: 4 }),
      fc.integer({ min: 1, max: 12 }),
      async (tables, size) => {
        const content = await buffer(Readable.from(encode(tables)));
        async function* pieces() {
          for (let at = 0; at < content.length; at += size) yield content.subarray(at, at + size);
        }
        const decoder = new BackupDecoder(pieces());
        const read: string[] = [];
        for (const { name } of (await decoder.header()).tables)
          read[Number(name)] = (await buffer(decoder.rows())).toString();
        await decoder.end();
        expect(read).toEqual(tables);
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test("a file that is cut short anywhere is refused", async () => {
  const { whole, verifying } = await smallBackup();
  expect((await verifying(whole)).tables).toHaveLength(3);
  for (let length = 0; length < whole.length; length++)
    await expect(verifying(whole.subarray(0, length)), `${length} bytes`).rejects.toThrow(
      /damaged|not a Staple/,
    );
});

test("a file with any byte of its content changed is refused", async () => {
  const { whole, verifying } = await smallBackup();
  // Before that is gzip's own header, with a time and a system that nothing reads.
  for (let at = 10; at < whole.length; at++) {
    const changed = Buffer.from(whole);
    changed[at]! ^= 0xff;
    await expect(verifying(changed), `byte ${at}`).rejects.toThrow(/damaged|not a Staple/);
  }
});

test("content that was changed and compressed again is refused", async () => {
  const { whole, verifying } = await smallBackup();
  const content = gunzipSync(whole).toString();
  await expect(verifying(gzipSync(content.replace("two", "too")))).rejects.toThrow("checksum does not match");
  await expect(verifying(gzipSync(content.slice(0, content.indexOf("two"))))).rejects.toThrow(
    "ends too early",
  );
  await expect(verifying(gzipSync(content + content))).rejects.toThrow("something follows its end");
});

test("another kind of file, a later format and a missing file are each named as that", async () => {
  const { verifying } = await smallBackup();
  for (const other of ["", "name,email\n", gzipSync("name,email\n")])
    await expect(verifying(other)).rejects.toThrow("not a Staple backup");
  await expect(verifying(gzipSync('{"stapleBackup":2}\n'))).rejects.toThrow("has format 2");
  await expect(verifyBackupFile(path.join(temporaryFolder(), "none"))).rejects.toThrow("no such file");
});
