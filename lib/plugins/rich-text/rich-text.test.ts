import sharp from "sharp";
import { beforeEach, describe, expect, test } from "vitest";
import { driver } from "../../../test/support/engine";
import { fixtureModels, openOtherApplication } from "../../../test/support/other-application";
import { transfer } from "../../../test/support/transfer";
import { createAdmin, resource as typedResource, richText } from "../../engine";
import { viewHistory } from "../../engine/history/view-history";
import { sweep } from "../../engine/sweep";
import { restore } from "../../engine/trash/restore";
import { deleteRecord } from "../../engine/writes/delete-record";
import { writeRecord } from "../api/operations";
import { prepareMerge } from "../merge/merge";
import { viewForReading } from "../reading/view-for-reading";
import { findColumn } from "../storage/declaration";
import { readPicture } from "../storage/read-upload";
import { storeUpload } from "../storage/store-upload";
import { uploadIdsIn } from "../storage/values";

const resource: (model: string, options?: any) => any = typedResource as any;
const { db, sql, schema } = await openOtherApplication("rich_text", fixtureModels("rich-text"));
for (const name of ["north", "south"])
  await db.stapleUser.create({ data: { email: name, role: "clerk", profile: { create: { name } } } });

const writes = { create: true, update: true, delete: true };
const admin = createAdmin({
  schema,
  roles: { clerk: "Clerk", reader: "Reader", packer: "Packer" },
  resources: [
    resource("Page", {
      title: ["name", "body"],
      fields: { body: { kind: richText() }, summary: { kind: richText({ format: "markdown" }) } },
      access: {
        clerk: { read: ({ user }: any) => ({ team: user.email }), ...writes },
        reader: { read: true },
        packer: { read: true, update: true, hidden: ["body"] },
      },
      merge: true,
      reading: true,
      list: { columns: ["name", "body", "summary"] },
      form: (section: any) => ({
        page: section.own(["name", "team", "body", "summary"]),
        blocks: section.rows("blocks", ["text"]),
      }),
    }),
    resource("Block", {
      title: "text",
      fields: { text: { kind: richText() } },
      access: { clerk: { read: { through: "page" }, ...writes } },
    }),
  ],
});
const app = driver(admin, db);
const north = app.as({ id: 2, email: "north", role: "clerk" });
const south = app.as({ id: 3, email: "south", role: "clerk" });
const [reader, packer] = ["reader", "packer"].map((role) => app.as({ id: 3, role }));
type Driver = typeof app;

const ODD = `<DIV class=x><b>Odd</b>\r\n<script>alert(1)</script><img src="https://far.example/a.png">`;
const create = async (who: Driver, page: object, blocks: object[] = []) =>
  (await who.open("pages")).submit({ page: { name: "A", team: who.context.user.email, ...page }, blocks });
const lastChange = async () => (await db.stapleEdit.findFirst({ orderBy: { id: "desc" } })).change;

beforeEach(async () => {
  await sql(
    `TRUNCATE "Page", staple."StapleEdit", staple."StapleTrash", staple."StapleUpload" RESTART IDENTITY CASCADE`,
  );
});

test("a form, an import and the API all store cleaned HTML, and Markdown as it was written", async () => {
  const [body, summary] = ["<b onclick=x()>A</b><script>x()</script>", "* a <b>\n*  b"];
  await create(north, { body, summary });
  await transfer(app).bringIn("pages", `name,body,summary\nB,${body},"${summary}"`);
  const json = { page: { name: "C", body, summary } };
  await writeRecord(app.context, app.resource("pages"), {
    key: null,
    json,
    query: new URLSearchParams(),
    idempotencyKey: null,
  });
  expect(await db.page.findMany()).toMatchObject(
    Array(3).fill({ body: "<p><strong>A</strong></p>", summary }),
  );
});

test("HTML that shows nothing does not count as filled in", async () => {
  expect((await create(north, { body: "<p><br></p>" })).errors).toEqual({ "page.body": "Fill this in." });
});

test("a text that nobody touched is not rewritten, and its input says what a change would remove", async () => {
  await db.page.create({ data: { name: "A", body: ODD } });
  const page = await north.open("pages", 1);
  expect(page.field("page.body").richText?.warning).toMatch(/removed: class, <script>,? and <img>$/);
  expect((await page.submit({ page: { name: "B" } })).errors).toEqual({});
  expect(await db.page.findFirst()).toMatchObject({ name: "B", body: ODD });
});

test("what another program stored is cleaned for a reader", async () => {
  await db.page.create({ data: { name: "A", body: ODD, summary: "# Hi\n\n<script>x()</script>" } });
  const page = await reader!.open("pages", 1);
  expect(page.field("page.body").html).toMatch(
    /^<div class="rich-text"><p><strong>Odd<\/strong> <a [^<]*<\/a><\/p><\/div>$/,
  );
  expect(page.field("page.summary").html).toContain("<h2>Hi</h2>\n<p>&lt;script>");
});

test("the page for reading shows the text formatted", async () => {
  await create(north, { body: "<b>Bold</b>" });
  const { sections } = await viewForReading(north.context, app.resource("pages"), "1");
  expect(sections[0]!.entries[0]!.fields.find(({ name }) => name === "page.body")!.html).toContain(
    "<strong>",
  );
});

test("lists, titles, the history and conflicts show words and no tags", async () => {
  await create(north, { body: "<h2>One</h2>", summary: "**Bold** [link](/a)" }, [{ text: "<b>Row</b>" }]);
  const [first, second] = [await north.open("pages", 1), await app.open("pages", 1)];
  await first.submit({ page: { body: "<p><i>Theirs</i></p>" } });
  const { conflict } = (await second.submit({ page: { body: "<p><b>Mine</b></p>" } })).field("page.body");
  expect(conflict).toMatchObject({ mine: "Mine", theirs: "Theirs" });
  expect(JSON.stringify(await app.list("pages"))).toContain('"Theirs","Bold link"');
  expect((await app.open("blocks", 1)).view.title).toBe("Row");
  const { changes } = await viewHistory(app.context, app.resource("pages"), "1");
  expect(changes[0]!.edits[0]!.fields).toMatchObject([{ old: "One", now: "Theirs" }]);
  expect(JSON.stringify(changes)).not.toContain("<");
});

test("a row that the browser adds has the editor too", async () => {
  expect((await north.open("pages")).section("blocks").rows!.template.fields[0]!.richText).toMatchObject({
    uploadUrl: "/api/storage?model=Block&field=text",
  });
});

test("a wrong declaration is refused at start", () => {
  const declare = (fields: object) => () =>
    createAdmin({ schema, resources: [resource("Page", { fields })] });
  expect(declare({ id: { kind: richText() } })).toThrow("is for a String column");
  expect(declare({ body: { kind: richText({ plain: "name" }) } })).toThrow("must be optional");
  expect(() => richText({ pictures: { accept: "image" } as never })).toThrow("accept");
});

describe("a picture", async () => {
  const bytes = await sharp({ create: { width: 4, height: 2, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const paste = async ({ context }: Driver, model = "Page", field = "body") =>
    `<p><img src="${await storeUpload(context, findColumn(admin, { model, field })!, "a.png", bytes)}"></p>`;
  const sees = async (who: Driver, text: string) =>
    Boolean(await readPicture(who.context, uploadIdsIn(text)[0]!));
  const whoSees = (text: string) =>
    Promise.all([north, south, reader!, packer!].map((who) => sees(who, text)));
  async function sweepAfter(days: number) {
    await sql(`UPDATE staple."StapleUpload" SET "keepUntil" = "keepUntil" - interval '${days} days 1 second';
               UPDATE staple."StapleUploadUse" SET "releasedAt" = "releasedAt" - interval '${days} days'`);
    await sweep(admin, db);
  }

  test("is its uploader's until it is saved, and then for exactly those who may read the field", async () => {
    const body = await paste(north);
    await sweepAfter(7);
    expect(await whoSees(body)).toEqual([true, false, false, false]);
    await create(north, { body });
    await sweepAfter(100);
    expect(await whoSees(body)).toEqual([true, false, true, false]);
    await db.page.updateMany({ data: { team: "south" } });
    expect(await whoSees(body)).toEqual([false, true, true, false]);
  });

  test("cannot be seen by naming it in a text of one's own", async () => {
    const body = await paste(north);
    await create(north, { body });
    for (const page of [{ body }, { body: "A", summary: `![](${/\/api[^"]*/.exec(body)})` }])
      expect((await create(south, page)).errors).toEqual({
        form: expect.stringContaining("not available here"),
      });
    expect(await sees(south, body)).toBe(false);
  });

  test("that was removed stays for as long as a revert can bring it back", async () => {
    const body = await paste(north);
    await create(north, { body });
    await (await north.open("pages", 1)).submit({ page: { body: "None" } });
    await sweepAfter(30);
    expect(await whoSees(body)).toEqual([true, false, false, false]);
    expect((await (await north.open("pages", 1, { revert: await lastChange() })).submit()).errors).toEqual(
      {},
    );
    await sweepAfter(40);
    expect(await sees(reader!, body)).toBe(true);
    await (await north.open("pages", 1)).submit({ page: { body: "None" } });
    await sweepAfter(32);
    expect(await db.stapleUpload.count()).toBe(0);
  });

  test("comes back from the trash, and goes into a duplicate and through a merge", async () => {
    const [body, text] = [await paste(north), await paste(north, "Block", "text")];
    await create(north, { body }, [{ text }]);
    await deleteRecord(app.context, app.resource("pages"), "1");
    await sweepAfter(29);
    await restore(app.context, { change: await lastChange() });
    await sweepAfter(40);
    expect([await sees(north, body), await sees(north, text)]).toEqual([true, true]);

    expect((await (await north.open("pages", null, { copy: "1" })).submit()).errors).toEqual({});
    await deleteRecord(app.context, app.resource("pages"), "1");
    await db.page.create({ data: { name: "Survivor", body: "" } });
    const { form, checksum } = await prepareMerge(north.context, app.resource("pages"), "3", "2");
    expect((await (await north.openForm(form(checksum))).submit()).errors).toEqual({});
    await sweepAfter(40);
    expect([await db.page.findMany(), await sees(north, body)]).toMatchObject([[{ id: 3, body }], true]);
  });

  test("that the application's own code has put into a text is not swept", async () => {
    const body = await paste(north);
    await db.page.create({ data: { name: "A", body } });
    await sweepAfter(9);
    expect(await sees(reader!, body)).toBe(true);
  });
});
