import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { driver } from "../../../test/support/engine";
import { openOtherApplication } from "../../../test/support/other-application";
import { createAdmin, resource as typed } from "../../engine";
import { inEnglish } from "../../engine/i18n/translate";
import { findNeighbour } from "../../engine/lists/neighbour";
import { requireRelated, viewRelated } from "../related/lists/view-related";
import { arrangementOf } from "./components/arrangement";
import { moveRecord } from "./move-record";
import type { Move } from "./view";

const { db, schema, sql } = await openOtherApplication(
  "reorder",
  `model Page {
    id Int @id @default(autoincrement())
    name String
    sortOrder Int?
    owner String @default("me")
    parentId Int?
    parent Page? @relation("tree", fields: [parentId], references: [id])
    children Page[] @relation("tree")
  }
  model Course {
    id Int @id
    name String
    steps Step[]
  }
  model Step {
    id Int @id @default(autoincrement())
    name String
    position Int
    owner String @default("me")
    courseId Int
    course Course @relation(fields: [courseId], references: [id])
    @@unique([courseId, position])
  }`,
);
const resource = typed as (model: string, options?: object) => any;
const declare = (...resources: any[]) =>
  driver(createAdmin({ schema, resources, roles: { member: "Member" } }), db);
const pagesWith = (list: object, options: object = {}) =>
  declare(
    resource("Page", { list: { columns: ["name", "sortOrder"], filters: ["owner"], ...list }, ...options }),
  );
const flat = pagesWith({ sort: "sortOrder" });
const stepsWith = (access: object = {}) =>
  declare(
    resource("Course", { related: ["steps"], access: { member: { read: true } } }),
    resource("Step", { list: { position: "position", filters: ["course"] }, access: { member: access } }),
  );

type App = typeof flat;
type View = Awaited<ReturnType<App["list"]>>;

const namesIn = (view: View) => view.rows.map((row) => row[view.linkColumn + 1]).join("");
const keyIn = (view: View, name: string) => view.rows.find((row) => row[view.linkColumn + 1] === name)![0];
const order = async (app = flat, query = "", list = "pages") => namesIn(await app.list(list, query));
const send = (app: App, view: View, move: Move, more = "") =>
  moveRecord(
    app.context,
    app.resource(view.path.split("/").at(-1)!),
    new URLSearchParams(view.moves!.query + more),
    move,
  );
const step = (app: App, view: View, name: string, side: Move["side"]) =>
  send(app, view, arrangementOf(view).step(keyIn(view, name), side)!);
const drop = (app: App, view: View, name: string, index: number) =>
  send(app, view, arrangementOf(view).drop(keyIn(view, name), index)!);
const addPages = (positions: (number | null)[], more: Record<string, object> = {}) =>
  db.page.createMany({
    data: positions.map((sortOrder, index) => {
      const name = String.fromCharCode(65 + index);
      return { id: index + 1, name, sortOrder, ...more[name] };
    }),
  });
const addSteps = async (more: Record<string, object> = {}) => {
  await db.course.createMany({ data: [1, 2].map((id) => ({ id, name: `Course ${id}` })) });
  await db.step.createMany({
    data: [..."ABCDwxyz"].map((name, index) => ({
      name,
      courseId: index < 4 ? 1 : 2,
      position: 1 + (index % 4),
      ...more[name],
    })),
  });
};
const clear = () =>
  sql(`DELETE FROM "Page"; DELETE FROM "Step"; DELETE FROM "Course"; DELETE FROM staple."StapleEdit"`);

beforeEach(clear);

test("a list can be reordered if it is sorted by a column that is named like a position", async () => {
  await addPages([1, 2]);
  const layouts = [
    flat.list("pages"),
    flat.list("pages", "sort=-sortOrder"),
    pagesWith({ position: "sortOrder" }).list("pages"),
    flat.list("pages", "sort=name"),
    pagesWith({}).list("pages"),
    pagesWith({ sort: "sortOrder", position: false }).list("pages"),
    pagesWith({ sort: "sortOrder" }, { readOnly: true }).list("pages"),
    pagesWith({ sort: "sortOrder" }, { fields: { sortOrder: { readOnly: true } } }).list("pages"),
  ];
  expect((await Promise.all(layouts)).map(({ layout }) => layout)).toEqual([
    ...Array(3).fill("reorder"),
    ...Array(5),
  ]);
  const byPositionFirst = await pagesWith({ columns: ["name"], sort: ["sortOrder", "name"] }).list("pages");
  expect(byPositionFirst.columns[0]!.sorted).toBeUndefined();
  expect(() => pagesWith({ position: "name" })).toThrow('"name" must be an Int');
  expect(() => pagesWith({ position: { field: "sortOrder", within: "children" } })).toThrow(
    "must be a parent",
  );
});

test("a move writes only the rows that it passes, as one change in the history", async () => {
  await addPages([1, 2, 3, 4, 5, 6, 7, 8]);
  const { message } = await drop(flat, await flat.list("pages"), "E", 2);
  expect([await order(), inEnglish(message)]).toEqual(["ABECDFGH", "“E” is now before “C”."]);
  const edits = await db.stapleEdit.findMany();
  expect(edits.map(({ title }: any) => title).sort()).toEqual(["C", "D", "E"]);
  expect(new Set(edits.map(({ change }: any) => change)).size).toBe(1);
});

test("whatever the positions, filter, direction and page, a row lands where it is put and the others keep their order", async () => {
  const moves = fc.array(
    fc.record({
      page: fc.nat(2),
      from: fc.nat(),
      to: fc.nat(),
      side: fc.constantFrom("before", "after", undefined),
    }),
    { minLength: 2, maxLength: 3 },
  );
  const rows = fc.array(
    fc.tuple(fc.option(fc.integer({ min: -1, max: 6 }), { freq: 4 }), fc.constantFrom("me", "me", "you")),
    { minLength: 5, maxLength: 9 },
  );
  await fc.assert(
    fc.asyncProperty(
      rows,
      moves,
      fc.constantFrom("", "sort=-sortOrder"),
      fc.constantFrom("", "&owner=me"),
      async (given, steps, sort, filter) => {
        await clear();
        await addPages(
          given.map(([position]) => position),
          Object.fromEntries(given.map(([, owner], at) => [String.fromCharCode(65 + at), { owner }])),
        );
        for (const { page, from, to, side } of steps) {
          let view = await flat.list("pages", `${sort}${filter}&size=3`);
          for (let turned = 0; turned < page && view.pages.next; turned++)
            view = await flat.list("pages", view.pages.next);
          if (!view.moves) return;
          const names = namesIn(view);
          const name = names[from % names.length]!;
          const arrangement = arrangementOf(view);
          const move = side
            ? arrangement.step(keyIn(view, name), side)
            : arrangement.drop(keyIn(view, name), to % names.length);
          if (!move) continue;
          const [whole, matching] = [await order(flat, sort), await order(flat, sort + filter)];
          const other = side
            ? matching[matching.indexOf(name) + (side === "after" ? 1 : -1)]!
            : names[to % names.length]!;
          const { cursor } = await send(flat, view, move);
          expect(await order(flat, sort)).toBe(
            whole.replace(name, "").replace(other, move.side === "after" ? other + name : name + other),
          );
          const landed = cursor ? `${sort}${filter}&size=3&${cursor.side}=${cursor.text}` : view.moves.query;
          expect(await order(flat, landed)).toContain(name);
        }
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test("a colleague's move of the same row is not overwritten, and a move of another row is kept", async () => {
  await addPages([1, 2, 3, 4, 5, 6]);
  const view = await flat.list("pages");
  await drop(flat, view, "F", 0);
  await step(flat, view, "C", "before");
  expect(await order()).toBe("FACBDE");
  await expect(step(flat, view, "F", "before")).rejects.toThrow("The order has changed");
  await expect(step(flat, view, "C", "before")).rejects.toThrow("The order has changed");
  await db.page.delete({ where: { id: 1 } });
  await expect(drop(flat, view, "D", 0)).rejects.toThrow("The order has changed");
  expect(await order()).toBe("FCBDE");
});

test("a move to the next page happens once, however often it is sent", async () => {
  await addPages([1, 2, 3, 4]);
  const view = await flat.list("pages", "size=2");
  await step(flat, view, "B", "after");
  await expect(step(flat, view, "B", "after")).rejects.toThrow("The order has changed");
  expect(await order()).toBe("ACBD");
});

test("moves at the same moment take turns", async () => {
  await addPages(Array(9).fill(0));
  const view = await flat.list("pages");
  await Promise.all([..."BEH"].map((name) => step(flat, view, name, "before")));
  expect(await order()).toBe("BACEDFHGI");
});

test("rows move within their parent, under its unique constraint, also in a related list", async () => {
  await addSteps();
  const app = stepsWith();
  const view = await app.list("steps");
  await drop(app, view, "D", 0);
  await drop(app, await app.list("steps"), "B", 6);
  expect(await order(app, "", "steps")).toBe("DACBwxyz");
  expect(arrangementOf(view).step(keyIn(view, "w"), "before")).toBeUndefined();
  const across = { ...arrangementOf(view).step(keyIn(view, "w"), "after")!, target: keyIn(view, "A") };
  await expect(send(app, view, across)).rejects.toThrow("The order has changed");

  const courses = app.resource("courses");
  const related = requireRelated(app.context, courses, "steps");
  const { list, query } = await viewRelated(app.context, courses, { id: 2 }, related, new URLSearchParams());
  await send(app, list, arrangementOf(list).step(keyIn(list, "w"), "after")!, `&${query}`);
  expect(await order(app, "", "steps")).toBe("DACBxwyz");
});

test("a row that the user cannot read keeps its position, and no other takes it", async () => {
  await addSteps({ B: { owner: "you" } });
  const member = stepsWith({ read: () => ({ owner: "me" }), update: true }).as({ role: "member" });
  await drop(member, await member.list("steps"), "D", 0);
  expect(await order(member, "", "steps")).toBe("DACwxyz");
  expect(await db.step.findFirst({ where: { name: "B" } })).toMatchObject({ position: 2 });
});

test("a row that the user cannot change does not move, and others go round it where there is room", async () => {
  await addPages([1, 2, 3, 4, 5], { B: { owner: "you" }, C: { owner: "you" } });
  const access = { member: { read: true, update: () => ({ owner: "me" }) } };
  const member = pagesWith({ sort: "sortOrder" }, { access }).as({ role: "member" });
  const view = await member.list("pages");
  expect(arrangementOf(view).step("2", "after")).toBeUndefined();
  await expect(drop(member, view, "B", 4)).rejects.toThrow("does not let you change");
  await expect(drop(member, view, "E", 2)).rejects.toThrow("To make room there");
  await drop(member, view, "A", 2);
  expect(await order()).toBe("BCADE");
  expect((await db.stapleEdit.findMany()).map(({ title }: any) => title).sort()).toEqual(["A", "D", "E"]);
});

test.for([{ hidden: ["sortOrder"] }, { readOnly: ["sortOrder"] }, { editable: ["name"] }, { update: false }])(
  "a role with %o cannot reorder",
  async (grant) => {
    await addPages([1, 2]);
    const app = pagesWith(
      { sort: "sortOrder" },
      { access: { member: { read: true, update: true, ...grant } } },
    );
    const member = app.as({ role: "member" });
    expect((await member.list("pages")).moves).toBeUndefined();
    await expect(step(member, await app.list("pages"), "A", "after")).rejects.toThrow(
      /cannot be reordered|does not let you/,
    );
    expect(await order()).toBe("AB");
  },
);

test("in a tree, a row moves among its siblings and takes its children along", async () => {
  await addPages([0, 0, 0, 0, 0], { C: { parentId: 1 }, D: { parentId: 1 }, E: { parentId: 2 } });
  const app = pagesWith({ sort: "sortOrder" }, { tree: "parent" });
  const view = await app.list("pages");
  expect(namesIn(view)).toBe("ACDBE");
  const move = arrangementOf(view).drop("1", 4)!;
  expect(arrangementOf(view).keysAfter(move)).toEqual(["2", "5", "1", "3", "4"]);
  await send(app, view, move);
  await step(app, view, "D", "before");
  expect(await order(app)).toBe("BEADC");
  expect(await findNeighbour(app.context, app.resource("pages"), new URLSearchParams(), "5", "next")).toBe(
    "1",
  );
  expect((await app.list("pages", "sort=sortOrder")).moves).toBeUndefined();
});

test("in a long list of ties, a move near the top renumbers only the rows above it", async () => {
  await sql(
    `INSERT INTO "Page" (id, name, "sortOrder") SELECT n, n || ' ', 0 FROM generate_series(1, 3000) n`,
  );
  await step(flat, await flat.list("pages"), "3 ", "before");
  expect([await order(flat, "size=4"), await db.stapleEdit.count()]).toEqual(["1 3 2 4 ", 2]);
});
