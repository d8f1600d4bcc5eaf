// Every text of the tenant Beta contains "beta", so a view that Alpha's users get must not.
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { withCurrentRights } from "../lib/auth/find-user";
import { authorizeAdministrator, createAdmin, readRecords, resource, submitForm } from "../lib/engine";
import { mayOpen } from "../lib/engine/access/rules";
import { asAccountOwner } from "../lib/engine/account";
import { unfilledFieldNotices } from "../lib/engine/declarations/unfilled-fields";
import { viewHistory, viewLogEntry } from "../lib/engine/history/view-history";
import { deleteView, findViews, saveView } from "../lib/engine/lists/saved-views";
import { searchEverything } from "../lib/plugins/search/search-everything";
import { findViewers, recordPresence } from "../lib/plugins/presence/viewers";
import { erase } from "../lib/engine/trash/erase";
import { restore } from "../lib/engine/trash/restore";
import { viewTrash } from "../lib/engine/trash/trash";
import { openApiDocument } from "../lib/plugins/api/openapi";
import { findImport, uploadImport } from "../lib/plugins/import-export/import-jobs";
import { accountForm } from "../lib/plugins/sign-in/account-form";
import { tenantsPlugin } from "../lib/plugins/tenants";
import { openTestAdmin, type TestUser } from "../lib/testing";
import { driver, testUser } from "./support/engine";
import { openOtherApplication } from "./support/other-application";
import { transfer } from "./support/transfer";

const MODELS = `
model Team {
  id      Int      @id @default(autoincrement())
  name    String
  members Member[]
  items   Item[]
  baskets Basket[]
}
model Login {
  id      String   @id
  name    String
  members Member[]
}
model Member {
  id      Int    @id @default(autoincrement())
  role    String
  teamId  Int
  team    Team   @relation(fields: [teamId], references: [id], onDelete: Cascade)
  loginId String
  login   Login  @relation(fields: [loginId], references: [id], onDelete: Cascade)
}
model Origin {
  id    Int    @id @default(autoincrement())
  name  String
  items Item[]
}
model Item {
  id       Int     @id @default(autoincrement())
  teamId   Int
  team     Team    @relation(fields: [teamId], references: [id])
  sku      String
  originId Int?
  origin   Origin? @relation(fields: [originId], references: [id])
  entries  Entry[]

  @@unique([teamId, sku])
}
model Basket {
  id      Int     @id @default(autoincrement())
  teamId  Int
  team    Team    @relation(fields: [teamId], references: [id])
  name    String
  entries Entry[]
}
model Entry {
  id       Int    @id @default(autoincrement())
  itemId   Int
  item     Item   @relation(fields: [itemId], references: [id])
  basketId Int
  basket   Basket @relation(fields: [basketId], references: [id], onDelete: Cascade)
}
`;
const { db, sql, schema, database } = await openOtherApplication("tenants", MODELS);
const declare = resource as any;
const afterSave = vi.fn();

const options: any = {
  model: "Team",
  through: { Login: "members" },
  shared: ["Origin"],
  async memberships({ user, db }: any) {
    if (user.attributes?.isOperator) return [{ all: true, name: "Everything" }];
    const members = await db.member.findMany({
      where: { loginId: user.hostId },
      include: { team: true },
      orderBy: { id: "asc" },
    });
    return members.map(({ team, role }: any) => ({ id: team.id, name: team.name, role }));
  },
};
const admin = createAdmin({
  schema,
  roles: { clerk: "Clerk" },
  notifications: true,
  plugins: [tenantsPlugin(options)],
  resources: [
    declare("Team"),
    declare("Login"),
    declare("Origin", { list: { columns: ["name", { count: "items" }] } }),
    declare("Item", {
      title: "sku",
      access: { clerk: { read: true, update: true, handOver: true, hidden: ["origin"] } },
      afterSave,
    }),
    declare("Basket", {
      form: (section: any) => ({ basket: section.own(["name"]), entries: section.rows("entries", ["item"]) }),
    }),
    declare("Entry", { list: { columns: ["id", "item.sku"] } }),
  ],
});
const staple = await openTestAdmin({ admin, database });
afterAll(staple.close);

const pages = ({ context }: TestUser) => driver(admin, context.db, context.user);
let ann: TestUser, bob: TestUser, both: Record<"alpha" | "beta", TestUser>;

beforeEach(async () => {
  afterSave.mockReset();
  await sql(`TRUNCATE "Team", "Login", "Origin", staple."StapleTrash", staple."StapleEdit", staple."StapleView" RESTART IDENTITY CASCADE;
    INSERT INTO "Team" (name) VALUES ('alpha'), ('beta');
    INSERT INTO "Login" VALUES ('ann', 'Ann'), ('bob', 'Bob of beta'), ('cy', 'Cy');
    INSERT INTO "Member" ("teamId", "loginId", role) VALUES (1, 'ann', 'admin'), (2, 'bob', 'admin'), (1, 'cy', 'clerk'), (2, 'cy', 'admin');
    INSERT INTO "Origin" (name) VALUES ('Peru');
    INSERT INTO "Item" ("teamId", sku, "originId") VALUES (1, 'alpha-1', 1), (2, 'beta-1', 1);
    INSERT INTO "Basket" ("teamId", name) VALUES (1, 'alpha basket'), (2, 'beta basket');
    INSERT INTO "Entry" ("itemId", "basketId") VALUES (1, 1), (2, 2)`);
  ann = await staple.as({ id: "ann", role: "clerk" });
  bob = await staple.as({ id: "bob", name: "Bob of beta", role: "clerk" });
  both = {
    alpha: await staple.as({ id: "cy", role: "clerk" }, 1),
    beta: await staple.as({ id: "cy", role: "clerk" }, 2),
  };
});

describe("reading", () => {
  test.for(["teams", "logins", "origins", "items", "baskets", "entries", "log"])(
    "the list and the export of %s",
    async (name) => {
      for (const user of [ann, bob])
        await user.save("baskets", { basket: { name: `${user.context.user.tenant!.name} again` } });
      const shown =
        JSON.stringify(await pages(ann).list(name)) + (await transfer(pages(ann)).takeOut(name, "csv"));
      expect((await ann.list(name)).length).toBeGreaterThan(0);
      expect(shown).not.toContain("beta");
    },
  );

  test("a search, a record's page and a shared record's children keep to the tenant", async () => {
    expect(JSON.stringify(await searchEverything(bob.context, "beta"))).toContain("beta-1");
    expect(JSON.stringify(await searchEverything(ann.context, "beta"))).not.toContain("beta-1");
    await expect(pages(ann).open("entries", 2)).rejects.toThrow("does not exist");
    await expect(ann.delete("baskets", 2)).rejects.toThrow("does not exist");
    expect((await pages(ann).list("origins")).rows).toEqual([["1", "Peru", "1"]]);
    expect(await (readRecords as any)(ann.context, "Origin").findFirst({ include: { items: true } })).toEqual(
      {
        id: 1,
        name: "Peru",
        items: [{ id: 1, sku: "alpha-1", originId: 1 }],
      },
    );
  });

  test("a reference that the host has stored across tenants shows nothing", async () => {
    await sql(`UPDATE "Entry" SET "itemId" = 2 WHERE id = 1`);
    const shown = [await pages(ann).list("entries"), (await pages(ann).open("baskets", 1)).view];
    expect(JSON.stringify(shown) + (await transfer(pages(ann)).takeOut("entries", "csv"))).not.toContain(
      "beta",
    );
  });

  test("a user has each membership's own role, and a user in no tenant sees nothing", async () => {
    await expect(both.alpha.list("baskets")).rejects.toThrow("does not let you see");
    expect(await both.beta.list("baskets")).toEqual(["2"]);
    await expect(staple.as({ id: "ann", role: "admin" }, 2)).rejects.toThrow("not a member of the tenant 2");
    for (const name of ["items", "log"]) expect((await driver(admin, db).list(name)).rows).toEqual([]);
  });
});

describe("writing", () => {
  test("a new record gets the tenant, which no input can choose", async () => {
    expect(unfilledFieldNotices(admin)).toEqual([]);
    expect((await pages(ann).open("items")).field("item.team")).toBeUndefined();
    const { key } = await ann.save("items", { item: { sku: "new", team: 2 } });
    await ann.save("items", { item: { team: 2 } }, { key });
    expect(await db.item.findMany({ where: { sku: "new" } })).toMatchObject([{ teamId: 1 }]);
  });

  test("a value is taken only within the tenant", async () => {
    expect((await ann.save("items", { item: { sku: "beta-1" } })).status).toBe("saved");
    expect((await ann.save("items", { item: { sku: "alpha-1" } })).errors).toEqual({
      "item.sku": "Another item already has this sku.",
    });
  });

  test("another tenant's record cannot be chosen", async () => {
    expect((await ann.save("baskets", { entries: [{ item: 2 }] }, { key: 1 })).errors).toEqual({
      "entries.new-1.item": "This item is not available here. Choose another.",
    });
  });

  test("a hook can neither link to another tenant nor hand a record over to it", async () => {
    afterSave.mockImplementation(({ write }) => write.create("Entry", { basketId: 1, itemId: 2 }));
    expect((await ann.save("items", { item: { sku: "x" } }, { key: 1 })).errors.form).toContain(
      "not available here",
    );
    afterSave.mockImplementation(({ write }) => write.update("Item", { id: 1 }, { teamId: 2 }));
    expect((await both.alpha.save("items", { item: { sku: "x" } }, { key: 1 })).errors.form).toContain(
      "out of your reach",
    );
    expect(await db.item.findUnique({ where: { id: 1 } })).toMatchObject({ teamId: 1, sku: "alpha-1" });
  });

  test("a form that was opened in another tenant is saved only there", async () => {
    for (const key of [null, 2]) {
      const data = (await pages(both.beta).open("items", key)).data({ item: { sku: `typed ${key}` } });
      const send = ({ context }: TestUser) =>
        submitForm(context, admin.resources.get("items")!.form, data, { key: key && "2" } as any);
      await expect(send(both.alpha)).rejects.toThrow("switched to another organization");
      expect((await send(both.beta)).status).toBe("saved");
    }
  });

  test("an import stamps its rows, and reaches no other tenant's by id or by name", async () => {
    const { bringIn } = transfer(pages(ann));
    const many = Array.from({ length: 60 }, (_, index) => `sku-${index}`);
    await bringIn("items", `sku\n${many.join("\n")}`);
    expect(await db.item.count({ where: { teamId: 1 } })).toBe(61);
    expect((await bringIn("items", "id,sku\n2,stolen", { match: "id" })).isStored).toBe(false);
    expect((await bringIn("entries", "basket,item\nalpha basket,beta-1")).isStored).toBe(false);
    expect(await db.item.findUnique({ where: { id: 2 } })).toMatchObject({ sku: "beta-1" });
  });

  test("an import finds records by a value that is unique within the tenant", async () => {
    await sql(`UPDATE "Item" SET sku = 'same', "originId" = NULL`);
    await transfer(pages(ann)).bringIn("items", "sku,origin\nsame,Peru");
    expect(await db.item.findMany({ orderBy: { id: "asc" } })).toMatchObject([
      { originId: 1 },
      { originId: null },
    ]);
  });

  test("a notification goes only to those who may read its record", async () => {
    const told: number[][] = [];
    const to = [bob, both.beta].map(({ context }) => context.user.id);
    afterSave.mockImplementation(async ({ notify }) => void told.push(await notify({ to, message: "Look" })));
    await ann.save("items", { item: { sku: "x" } }, { key: 1 });
    expect(told).toEqual([[to[1]]]);
  });
});

describe("Staple's own records", () => {
  test("the trash and the log are each tenant's own, also for one user in both", async () => {
    await both.beta.delete("baskets", 2);
    const [{ id }] = await db.stapleTrash.findMany();
    const logEntry = String((await db.stapleEdit.findFirst()).id);
    expect((await viewTrash(ann.context, "")).items).toEqual([]);
    await expect(restore(ann.context, { id })).rejects.toThrow("no longer in the trash");
    await expect(erase(ann.context, { id })).rejects.toThrow("no longer in the trash");
    await expect(erase(ann.context, { logEntry })).rejects.toThrow("no such delete");
    await expect(viewLogEntry(ann.context, logEntry)).rejects.toThrow("no such entry");
    expect((await viewLogEntry(bob.context, logEntry)).title).toBe("beta basket");
    expect(await restore(bob.context, { id })).toBe("“beta basket” restored.");
  });

  test("so are a shared record's history and its viewers", async () => {
    await bob.save("origins", { origin: { name: "Chile" } }, { key: 1 });
    await recordPresence(bob.context, schema.models.Origin!, "1");
    const changes = async ({ context }: TestUser) =>
      (await viewHistory(context, admin.resources.get("origins")!, "1")).changes;
    expect([await changes(ann), await changes(both.beta)]).toMatchObject([[], [{ user: "Bob of beta" }]]);
    expect(await findViewers(ann.context, schema.models.Origin!, "1")).toEqual([]);
  });

  test("so are shared views and imports", async () => {
    const items = admin.resources.get("items")!;
    await saveView(both.beta.context, items, new URLSearchParams("q=beta"), { name: "Ours", shared: true });
    const [view] = await findViews(bob.context, items);
    expect(await findViews(both.alpha.context, items)).toEqual([]);
    await expect(deleteView(ann.context, view!.id)).rejects.toThrow("no such view");

    const id = await uploadImport(both.beta.context, items, new File(["sku\nbeta-2"], "items.csv"));
    const inAlpha = { ...both.alpha.context, user: { ...both.alpha.context.user, role: "admin" } };
    await expect(findImport(inAlpha, items, id)).rejects.toThrow("no such import");
  });

  test("users, webhooks and jobs are only for an administrator of all tenants", async () => {
    const operator = await staple.as({ role: "admin", attributes: { isOperator: true } });
    const opens = ({ context }: TestUser) =>
      ["StapleUser", "StapleWebhook"].map((name) => mayOpen(context, schema.models[name]!));
    expect([opens(ann), opens(operator)]).toEqual([
      [false, false],
      [true, true],
    ]);
    expect(() => authorizeAdministrator(ann.context)).toThrow("Only an administrator");
    expect((await operator.save("items", { item: { sku: "placed", team: 2 } })).status).toBe("saved");
    expect(await operator.list("items")).toHaveLength(3);
  });

  test("what is done in all tenants shows in the log and the trash of the record's own", async () => {
    const operator = await staple.as({ role: "admin", attributes: { isOperator: true } });
    await operator.save("baskets", { entries: [{ item: 2 }] }, { key: 2 });
    await operator.delete("baskets", 2);
    expect([(await ann.list("log")).length, (await bob.list("log")).length]).toEqual([0, 2]);
    expect((await viewTrash(ann.context, "")).items).toEqual([]);
    expect((await viewTrash(bob.context, "")).items).toMatchObject([{ title: "beta basket" }]);
  });

  test("users cannot take another email, by which a membership may go", async () => {
    const [context, subject] = asAccountOwner(bob.context);
    const page = await driver(admin, db, context.user).openForm(
      accountForm(admin, async () => true),
      subject,
    );
    expect(
      (await page.submit({ user: { email: "invited@example.com", confirmation: "right" } })).errors,
    ).toEqual({
      "user.email": "Only an administrator can do this.",
    });
  });

  test("a job has the role that its user now has in its tenant", async () => {
    const roleNow = async () => (await withCurrentRights(both.beta.context)).role;
    expect(await roleNow()).toBe("admin");
    await sql(`DELETE FROM "Member" WHERE "loginId" = 'cy' AND "teamId" = 2`);
    expect(await roleNow()).toBe("");
  });
});

describe("the declaration", () => {
  const create = (changes: object) => () =>
    createAdmin({
      schema,
      resources: [declare("Item")],
      plugins: [tenantsPlugin({ ...options, ...changes })],
    });

  test("must place every model that the pages use", () => {
    expect(create({ shared: [] })).toThrow("No required parent leads to a tenant from Origin");
    expect(create({ through: { Item: "origin" } })).toThrow('"origin" does not lead to a tenant');
  });

  test("needs no model for the tenant, where a column holds its id", async () => {
    const memberships = () => [{ id: "2", name: "Two" }];
    const plugin = tenantsPlugin({ memberships, through: { Basket: "teamId" }, shared: ["Team"] } as any);
    const other = await openTestAdmin({
      admin: createAdmin({ schema, resources: [declare("Basket")], plugins: [plugin] }),
      database,
    });
    const user = await other.as({ role: "admin" });
    await user.save("baskets", { basket: { name: "second" } });
    expect(await user.list("baskets")).toEqual(["2", "3"]);
    await other.close();
  });

  test("a membership without an id is an error, and not every tenant", async () => {
    const other = await openTestAdmin({
      admin: create({ memberships: () => [{ id: null, name: "?" }] })(),
      database,
    });
    await expect(other.as({ role: "admin" })).rejects.toThrow("Each membership needs an id");
    await other.close();
  });
});

test("the description of the API names the tenant's header on every path", () => {
  const { paths } = openApiDocument({ admin, user: { ...testUser, scope: "1" } }) as any;
  expect(Object.keys(paths)).not.toEqual([]);
  for (const { parameters } of Object.values<any>(paths))
    expect(parameters).toContainEqual(expect.objectContaining({ name: "Staple-Tenant", in: "header" }));
});

test("conditions see nothing of another tenant through a record that both share", async () => {
  async function origins(where: object, user = ann) {
    const query = new URLSearchParams({ _where: JSON.stringify(where) });
    const { notices, rows } = await pages(user).list("origins", `${query}`);
    expect(notices).toEqual([]);
    return rows.length;
  }
  const ofBeta = { items: { some: { sku: "beta-1" } } };
  expect([await origins(ofBeta), await origins(ofBeta, bob)]).toEqual([0, 1]);
  expect(await origins({ items: { every: { sku: "alpha-1" } } })).toBe(1);
});
