import { expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { missingColumnNotices } from "./missing-columns";

const { db, context } = await openApplication();

test("a model that was not migrated is named, with the command", async () => {
  const notices = async () => (await missingColumnNotices(db, context.admin.schema)).toSorted();
  expect(await notices()).toEqual([]);
  await db.$executeRaw`DROP TABLE "Bio"`;
  await db.$executeRaw`ALTER TABLE "Tag" DROP name`;
  expect(await notices()).toEqual([
    expect.stringMatching(/no column for Tag.name.*staple -- migrate/),
    expect.stringMatching(/no table for Bio.*staple -- migrate/),
  ]);
});
