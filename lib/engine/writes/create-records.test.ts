import { expect, test } from "vitest";
import { openApplication } from "../../../test/support/engine";
import { draftOf, type ModelDraft } from "../drafts/draft";
import { createRecords } from "./create-records";

const { db, context, resource } = await openApplication();

test.for([3, 60])("a batch of %i drafts ends with the values that Prisma reads", async (count) => {
  const { model } = resource("tickets");
  const { id: customerId } = await db.customer.create({ data: { name: "Ada" } });
  const drafts = Array.from({ length: count }, (_, index) => {
    const draft = draftOf(model, null) as ModelDraft;
    const dated = {
      deadline: new Date("2027-01-08"),
      createdAt: new Date("2020-02-03T04:05:06.789Z"),
      status: "SOLVED",
    };
    Object.assign(draft.values, { customerId, title: `"${index}" \\ 😀` }, index % 2 && dated);
    return draft;
  });
  await createRecords(context, model, drafts);
  const stored = await db.ticket.findMany({ where: { customerId }, orderBy: { id: "asc" } });
  expect(drafts.map(({ values }) => values)).toEqual(stored);
  expect(stored.slice(0, 2)).toMatchObject([
    { title: '"0" \\ 😀', status: "OPEN", deadline: null, createdAt: expect.any(Date) },
    { status: "SOLVED", deadline: new Date("2027-01-08"), createdAt: new Date("2020-02-03T04:05:06.789Z") },
  ]);
});
