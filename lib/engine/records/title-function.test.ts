import { beforeEach, expect, test } from "vitest";
import { createAdmin, resource } from "..";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { viewHistory } from "../history/view-history";
import { searchEverything } from "../../plugins/search/search-everything";
import { viewTrash } from "../trash/trash";
import { deleteRecord } from "../writes/delete-record";
import { searchChoices } from "./choices";

const MODELS = `
model Buyer {
  id       Int     @id @default(autoincrement())
  first    String
  last     String
  nickname String?
  password String?
  sales    Sale[]
  clubs    Club[]
}
model Club {
  id     Int     @id @default(autoincrement())
  name   String
  buyers Buyer[]
}
model Sale {
  id      Int    @id @default(autoincrement())
  number  Int
  buyerId Int?
  buyer   Buyer? @relation(fields: [buyerId], references: [id])
}
`;
const { db, sql, schema } = await openOtherApplication("title-function", MODELS);
const declare = resource as any;

const admin = createAdmin({
  schema,
  roles: { clerk: "Clerk" },
  resources: [
    declare("Buyer", {
      title: (buyer: any) => buyer.nickname ?? `${buyer.first.toUpperCase()} ${buyer.last}`,
      access: { clerk: { read: true, delete: true, hidden: ["last"] } },
    }),
    declare("Club", { list: { columns: ["name", "buyers"] }, access: { clerk: { read: true } } }),
    declare("Sale", {
      title: ({ number, buyer }: any) => ({
        en: `Sale ${number} to ${buyer?.last ?? "nobody"}`,
        de: `Verkauf ${number}`,
      }),
      list: { columns: ["number", "buyer"] },
      access: { clerk: { read: true } },
    }),
  ],
});
const app = driver(admin, db);
const clerk = app.as({ role: "clerk" });

beforeEach(() =>
  sql(`TRUNCATE "Buyer", "Club", "Sale", staple."StapleTrash", staple."StapleEdit" RESTART IDENTITY CASCADE;
    INSERT INTO "Buyer" (first, last, nickname) VALUES ('Ada', 'King', NULL), ('Bob', 'Lee', 'Bobby');
    INSERT INTO "Club" (name) VALUES ('Chess'); INSERT INTO "_BuyerToClub" VALUES (1, 1);
    INSERT INTO "Sale" (number, "buyerId") VALUES (121, 1), (122, NULL)`),
);

async function titlesFor(who: typeof app) {
  const { model } = who.resource("buyers");
  const { choices } = await searchChoices(who.context, { model, columns: ["id"], multiple: false }, "ada", 5);
  return {
    page: (await who.open("buyers", 1)).view.title,
    throughRelation: (await who.open("sales", 1)).view.title,
    picker: choices.map(({ label, detail }) => [label, detail ?? []].flat().join()).join(),
    search: (await searchEverything(who.context, "ada"))[0]?.records[0]?.label,
    history: (await viewHistory(who.context, who.resource("buyers"), "1")).title,
    ownList: (await who.list("buyers")).rows.map(([, first]) => first).sort(),
    parents: (await who.list("sales")).rows.map((row) => row.slice(2).join()),
    peers: (await who.list("clubs")).rows[0]?.[2],
  };
}

test("a function names a record wherever it appears", async () => {
  expect(await titlesFor(app)).toEqual({
    page: "ADA King",
    throughRelation: "Sale 121 to King",
    picker: "ADA King",
    search: "ADA King",
    history: "ADA King",
    ownList: ["ADA King", "Bobby"],
    parents: ["ADA King", ""],
    peers: "ADA King",
  });
  expect((await app.open("sales", 2)).view.title).toBe("Sale 122 to nobody");
  expect((await app.as({ language: "de" }).open("sales", 1)).view.title).toBe("Verkauf 121");
});

test("a user who may not see a field that it reads gets the label and the id", async () => {
  const titles = await titlesFor(clerk);
  expect(titles).toMatchObject({ page: "Buyer 1", throughRelation: "Sale 1", picker: "Buyer 1" });
  expect(JSON.stringify(titles)).not.toMatch(/King|undefined/);
});

test("the trash keeps the title, and hides it from such a user", async () => {
  await deleteRecord(clerk.context, clerk.resource("buyers"), "2");
  const titles = async ({ context }: typeof app) =>
    (await viewTrash(context, "")).items.map(({ title }) => title);
  expect(await titles(app)).toEqual(["Bobby"]);
  expect(await titles(clerk)).toEqual(["Buyer 2"]);
});

test("one that reads a secret is refused at the start", () => {
  const resources = [declare("Buyer", { title: ({ password }: any) => password })];
  expect(() => createAdmin({ schema, resources })).toThrow('It reads "password", which is secret.');
});
