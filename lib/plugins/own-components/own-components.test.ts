import { expect, test } from "vitest";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { transfer } from "../../../test/support/transfer";
import { createAdmin, resource } from "../../engine";

const MODELS = `
model Worker {
  id       BigInt   @id @default(autoincrement())
  name     String
  rate     Decimal? @db.Decimal(10, 2)
  since    DateTime? @db.Date
  salary   Int?
  remark   String?
  rating   Int?
  password String?
  photo    Bytes?
}
`;
const { db, sql, schema } = await openOtherApplication("own-components", MODELS);
await sql(`INSERT INTO "Worker" (name, rate, since, salary, remark, rating, password, photo)
  VALUES ('Ada', 10.5, '2020-02-03', 900, 'Late', 3, 'hunter2', 'x')`);
const declare = resource as any;
const forAdmins = ({ user }: any) => user.role === "admin";

const workers = declare("Worker", {
  fields: { rating: { visible: forAdmins } },
  form: (section: any) => ({
    card: section.component("Card", { tab: "Main", places: ["worker"] }),
    worker: section.own(["name"]),
    remarks: section.own(["remark"], { visible: forAdmins }),
  }),
  access: { clerk: { read: true, hidden: ["salary"] } },
});
const app = driver(createAdmin({ schema, roles: { clerk: "Clerk" }, resources: [workers] }), db);
const recordFor = async (who: typeof app, key?: number) =>
  (await who.open("workers", key)).section("card").component?.record;

test("a component gets the record as JSON, without what the user may not see", async () => {
  const open = { id: "1", name: "Ada", rate: "10.5", since: "2020-02-03T00:00:00.000Z" };
  expect(await recordFor(app, 1)).toEqual({ ...open, salary: 900, remark: "Late", rating: 3 });
  expect(await recordFor(app.as({ role: "clerk" }), 1)).toEqual(open);
  expect(await recordFor(app)).toBeNull();
});

test("it gets the new record after a save, and the sections that it places are on its tab", async () => {
  const { section, status } = await (
    await app.open("workers")
  ).submit({ "worker.name": "Bob" }, "save_worker");
  expect(status).toBe("saved");
  expect(section("card")).toMatchObject({ button: undefined, component: { record: { name: "Bob" } } });
  expect(section("worker")).toMatchObject({ isPlaced: true, tab: { key: "main" } });
});

test("an export has no column for it", async () => {
  expect(String(await transfer(app).takeOut("workers", "csv"))).not.toMatch(/card/i);
});

test.for([["nothing"], ["card"], ["worker", "worker"]])("placing %s is refused at the start", (places) => {
  const form = (section: any) => ({
    card: section.component("Card", { places }),
    worker: section.own(["name"]),
  });
  expect(() => createAdmin({ schema, resources: [declare("Worker", { form })] })).toThrow(
    "places cannot take",
  );
});
