import { expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { writerFor } from "../../engine/writes/writer";
import { dryRun } from "./dry-run";

const { db, context } = await openApplication();

test("a record that is written several times is there once, from its first value to its last", async () => {
  const { id } = await db.tag.create({ data: { name: "one" } });
  const { summary } = await dryRun(context, async (dry) => {
    const write = writerFor(dry);
    await write.update("Tag", { id }, { name: "two" });
    await write.update("Tag", { id }, { name: "three" });
    await write.create("Tag", { name: "new" });
  });
  expect(summary.groups).toMatchObject([
    {
      action: "CHANGED",
      label: "1 tag",
      records: [{ fields: [{ label: "Name", old: "one", now: "three" }] }],
    },
    { action: "CREATED", records: [{ key: null, title: "Tag “new”" }] },
  ]);
  expect(await db.tag.findMany()).toMatchObject([{ name: "one" }]);
});
