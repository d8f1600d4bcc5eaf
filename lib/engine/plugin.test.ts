import { expect, test, vi } from "vitest";
import { driver, openApplication } from "../../test/support/engine";
import { schema } from "../generated/staple/schema";
import { jobsPlugin } from "../plugins/jobs";
import { mailPlugin } from "../plugins/mail";
import { mergePlugin } from "../plugins/merge";
import { signInPlugin } from "../plugins/sign-in";
import { createAdmin, readRecords, Refusal, resource, translate } from "./core";
import { viewActions } from "./lists/actions/record-actions";
import { sweep } from "./sweep";
import { erase } from "./trash/erase";
import { restore } from "./trash/restore";
import { deleteRecord } from "./writes/delete-record";

const { db } = await openApplication();
const declare = (plugins: any[], ...resources: any[]) =>
  driver(createAdmin({ schema, resources, roles: { clerk: "Clerk" }, plugins }), db);

test("the core has the application's resources and the log, and gives hooks only its own tools", async () => {
  let given: string[] = [];
  const app = declare([], resource("Tag", { afterSave: (scope) => void (given = Object.keys(scope)) }));
  expect([...app.context.admin.resources.keys()]).toEqual(["tags", "log"]);
  expect((await (await app.open("tags")).submit({ tag: { name: "Core" } })).status).toBe("saved");
  expect(given).toEqual(expect.arrayContaining(["db", "write"]));
  expect(given.filter((name) => ["queue", "sendMail", "notify"].includes(name))).toEqual([]);
});

test.for<[any[], any[], string]>([
  [[mailPlugin()], [], 'The plugin "mail" needs the plugin "jobs". Put that before it in plugins.'],
  [[mailPlugin(), jobsPlugin()], [], 'The plugin "mail" needs the plugin "jobs"'],
  [[{ name: "a", after: ["b"] }, { name: "b" }], [], 'Put the plugin "a" after "b" in plugins.'],
  [[jobsPlugin(), jobsPlugin()], [], 'The plugin "jobs" is there twice'],
  [[jobsPlugin], [], "Entry 1 of plugins is not a plugin. If it is a function, call it."],
  [[], [resource("Tag", { merge: true })], "If a plugin has it, add that to the plugins of createAdmin."],
  [
    [],
    [resource("Tag", { form: (section) => ({ posts: section.timeline([]) }) })],
    "There is no section.timeline",
  ],
  [
    [],
    [resource("Tag", { list: { filters: [{ field: "name", kind: "initial" }] } })],
    'No plugin has the kind of filter "initial"',
  ],
])("a wrong set of plugins is refused at start (%#)", ([plugins, resources, message]) => {
  expect(() => declare(plugins, ...resources)).toThrow(message);
});

test("a plugin hears of each write, delete, restore, erasure and clean-up, and can undo a write", async () => {
  const heard: string[] = [];
  const names = (records: any[]) => records.map(({ model }) => model.name ?? model).join();
  const plugin = {
    name: "listener",
    beforeDelete: async (_: unknown, records: any[]) => void heard.push(`delete ${names(records)}`),
    beforeRestore: async (_: unknown, records: any[]) => void heard.push(`restore ${names(records)}`),
    async afterWrite(_: unknown, drafts: any[], restored: any[]) {
      if (drafts.some(({ values }) => values.name === "Refused")) throw new Refusal("Not that name");
      heard.push(`wrote ${names(drafts)} ${restored.length}`);
    },
    erase: async (_: unknown, record: any) => (heard.push(`erase ${record.model}`), []),
    sweep: async () => void heard.push("sweep"),
  };
  const app = declare([plugin], resource("Tag"));
  const { outcome } = await (await app.open("tags")).submit({ tag: { name: "Heard" } });
  const remove = () => deleteRecord(app.context, app.resource("tags"), outcome.key);
  await restore(app.context, { change: (await remove()).change });
  await erase(app.context, { change: (await remove()).change });
  await sweep(app.context.admin, db);
  expect(heard).toEqual([
    "wrote Tag 0",
    ...["delete Tag", "wrote Tag 0", "restore Tag", "wrote Tag 1"],
    ...["delete Tag", "wrote Tag 0", "erase Tag", "sweep"],
  ]);

  const refused = await (await app.open("tags")).submit({ tag: { name: "Refused" } });
  expect([refused.errors, refused.field("tag.name").text]).toEqual([{ form: "Not that name" }, "Refused"]);
  expect(await db.tag.count({ where: { name: "Refused" } })).toBe(0);
});

test("a plugin's filter narrows a list, except for a role from which its field is hidden", async () => {
  await db.customer.createMany({
    data: ["Alpha", "Beta"].map((name) => ({
      name,
      company: name,
      email: `${name.toLowerCase()}@example.com`,
    })),
  });
  const initial = ({ name, label, path }: any) => ({
    name,
    label,
    parameters: [name],
    controls: { choices: [], exact: true },
    accepts: (_: string, value: string) => value.length === 1,
    where: ([[, letter]]: string[][]) => ({ [path.column.name]: { startsWith: letter } }),
    words: (selection: string[][]) => selection.map(([, letter]) => letter),
  });
  const app = declare(
    [{ name: "initials", filters: { initial } }],
    resource("Customer", {
      list: { columns: ["name"], filters: [{ field: "company", kind: "initial" }] },
      access: { clerk: { read: true, hidden: ["company"] } },
    }),
  );
  expect((await app.list("customers", "company=B")).rows).toHaveLength(1);
  expect((await app.as({ role: "clerk" }).list("customers", "company=B")).rows).toHaveLength(2);
});

test("readRecords gives only the records and the columns that the user may read", async () => {
  await db.customer.create({ data: { name: "Own", email: "own@example.com", phone: "1" } });
  const access = { clerk: { read: () => ({ name: "Own" }), hidden: ["phone"] } };
  const { context } = declare([], resource("Customer", { access })).as({ role: "clerk" });
  const customers = readRecords(context, "Customer");
  const found = await customers.findMany({ take: 10 });
  expect([await customers.count(), found.map(({ name }) => name)]).toEqual([1, ["Own"]]);
  expect(found[0]).not.toHaveProperty("phone");
  expect(() => readRecords(context, "Ticket")).toThrow();
});

test("a plugin's button on a record is for those who have its rights", async () => {
  const { id } = await db.tag.create({ data: { name: "Twin" } });
  const app = declare(
    [mergePlugin()],
    resource("Tag", { merge: true, access: { clerk: { read: true, update: true } } }),
  );
  const offered = ({ context, resource }: typeof app) => viewActions(context, resource("tags"), String(id));
  expect(await offered(app)).toMatchObject([{ name: "merge", hasPage: true }]);
  expect(await offered(app.as({ role: "clerk" }))).toEqual([]);
});

test("without the plugin for mail, a new user is not mailed, even if a mail server is set", async () => {
  vi.stubEnv("SMTP_URL", "smtp://127.0.0.1:2525");
  vi.stubEnv("MAIL_FROM", "desk@example.com");
  const page = await declare([signInPlugin()]).open("users");
  const { outcome } = await page.submit({
    profile: { name: "New" },
    user: { email: "new@example.com", role: "clerk" },
  });
  expect(outcome.message).toContain("Open their page to make the link");
  expect(await db.stapleMail.count()).toBe(0);
});

test("the application's messages replace a plugin's", () => {
  const plugins = [{ name: "greeter", messages: { de: { Hello: "Hallo", Bye: "Tschüss" } } }];
  createAdmin({ schema, resources: [], plugins, messages: { de: { Bye: "Servus" } } });
  const german = { language: "de", timeZone: "UTC", dateOrder: "DMY" } as const;
  expect(["Hello", "Bye"].map((text) => translate(text, german))).toEqual(["Hallo", "Servus"]);
});
