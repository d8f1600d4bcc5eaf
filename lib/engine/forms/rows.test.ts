import { describe, expect, test } from "vitest";
import { openFixture } from "../../../test/support/engine";
import { plainField, resource } from "..";

const { db, queries, declare } = await openFixture();

function courses(modules: object = {}, more: object = {}) {
  return declare(
    resource("Course", {
      form: (section) => ({
        course: section.own(["title"]),
        modules: section.rows("modules", ["title"], {
          position: "position",
          sections: (module) => ({ lessons: module.rows("lessons", ["title", "minutes"], { spare: 1 }) }),
          ...modules,
        }),
        scores: section.rows("scores", ["grade", "points"]),
      }),
      ...more,
    }),
  );
}
const app = courses();

/** A course whose modules have these titles, and one lesson each. Returns their ids. */
async function create(...titles: string[]) {
  const modules = titles.map((title, position) => ({
    title,
    position,
    lessons: { create: { title: `${title}1` } },
  }));
  const course = await db.course.create({
    data: { title: "Course", modules: { create: modules } },
    include: { modules: { orderBy: { position: "asc" }, include: { lessons: true } } },
  });
  return {
    id: course.id,
    ids: course.modules.map(({ id }) => id),
    lessonIds: course.modules.map(({ lessons }) => lessons[0]!.id),
  };
}
const titlesOf = async (courseId: number) =>
  (await db.module.findMany({ where: { courseId }, orderBy: { position: "asc" } })).map(({ title }) => title);
const writes = () =>
  queries.filter((query) => /^\s*(INSERT|UPDATE|DELETE|WITH)/.test(query) && !/"Staple[A-Z]/.test(query));

describe("errors", () => {
  test("a valid parent with one bad row writes nothing, and is still a create page", async () => {
    const before = await db.course.count();
    const page = await (
      await app.open("courses")
    ).submit({ course: { title: "C" }, scores: [{ grade: "GOOD", points: "x" }] });
    expect([Object.keys(page.errors), page.view.key, await db.course.count()]).toEqual([
      ["scores.new-1.points"],
      null,
      before,
    ]);
  });

  test("a bad parent and a bad row come in one answer", async () => {
    const page = await (await app.open("courses")).submit({ scores: [{ grade: "GOOD", points: "x" }] });
    expect(Object.keys(page.errors)).toEqual(["course.title", "scores.new-1.points"]);
  });

  test("one field of a spare row filled in validates the whole row, and the new row around it", async () => {
    const page = await (
      await app.open("courses")
    ).submit({ course: { title: "C" }, modules: [{ lessons: [{ minutes: 5 }] }] });
    expect(Object.keys(page.errors)).toEqual(["modules.new-1.title", "modules.new-1.lessons.new-1.title"]);
  });

  test("an existing row blanked is an error, not a deletion", async () => {
    const { id, ids } = await create("A");
    const page = await (await app.open("courses", id)).submit({ modules: { [ids[0]!]: { title: "" } } });
    expect([page.errors, await titlesOf(id)]).toEqual([
      { [`modules.${ids[0]}.title`]: "Fill this in." },
      ["A"],
    ]);
  });
});

describe("limits", () => {
  test("a spare row that is blank or holds only its defaults is ignored, and does not count", async () => {
    const own = courses({ min: 1, spare: 2, newRow: { title: "Untitled" } });
    const page = await own.open("courses");
    expect(page.section("modules").entries.map(({ fields }) => fields[0]!.text)).toEqual([
      "Untitled",
      "Untitled",
    ]);
    expect((await page.submit({ course: { title: "C" } })).errors).toEqual({
      "section-modules": "Enter at least 1 module.",
    });

    const { outcome } = await page.submit({ course: { title: "C" }, "modules.new-2.title": "Real" });
    expect(outcome.records.modules).toMatchObject([{ title: "Real", lessons: [] }]);
  });

  test("the last row cannot be removed below the minimum", async () => {
    const { id, ids } = await create("A");
    const page = await (
      await courses({ min: 1 }).open("courses", id)
    ).submit({ [`modules.${ids[0]}._remove`]: true });
    expect(page.errors).toEqual({ "section-modules": "Enter at least 1 module." });
  });

  test("the server's own maximum holds, whatever the request says or leaves out", async () => {
    const { id } = await create("A", "B");
    const page = await courses({ max: 2 }).open("courses", id);
    const data = new FormData();
    for (const [name, text] of Object.entries({
      "modules.new-9.title": "C",
      "modules._max": "99",
      "modules._order": "",
      save: "",
    }))
      data.set(name, text);
    expect((await page.send(data)).errors).toEqual({
      "section-modules": "The limit is 2 modules, and there are 3.",
    });
  });

  test("options are computed from the user and the record", async () => {
    const { id } = await create("A");
    const own = courses({
      max: ({ user }: any) => (user.name === "Tester" ? 3 : 1),
      spare: ({ record }: any) => (record ? 5 : 0),
      initial: ({ record, user }: any) => [{ title: `${record?.title} by ${user.name}` }],
    });
    const texts = (page: any) => page.section("modules").entries.map(({ fields }: any) => fields[0].text);
    expect(texts(await own.open("courses", id))).toEqual(["A", "Course by Tester", ""]);
    expect(texts(await own.as({ name: "Other" }).open("courses", id))).toEqual(["A"]);
  });

  test("an initial row keeps a value that the user cannot change", async () => {
    const own = declare(
      resource("Course", {
        form: (section) => ({
          scores: section.rows("scores", ["grade", "points"], {
            initial: [{ grade: "POOR" }, { grade: "GOOD" }],
            fields: { grade: { readOnly: true } },
          }),
        }),
      }),
    );
    const { outcome } = await (
      await own.open("courses", (await create()).id)
    ).submit({ "scores.new-given-2": { points: 9, grade: "FAIR" } });
    expect(outcome.records.scores).toMatchObject([{ grade: "GOOD", points: 9 }]);
  });

  test("a rule sees the whole set as it will be", async () => {
    const { id, ids } = await create("A", "B");
    const own = courses({
      rowsRule: ({ rows, fail }: any) => fail(rows.map(({ title }: any) => title).join()),
    });
    const page = await (
      await own.open("courses", id)
    ).submit({ modules: [{ title: "C" }], [`modules.${ids[0]}._remove`]: true });
    expect(page.errors).toEqual({ "section-modules": "B,C" });
  });

  test("1,000 rows are created, changed and removed in a few statements, and 1,001 are refused", async () => {
    const own = courses({ sections: undefined });
    const rows = (count: number) => Array.from({ length: count }, (_, n) => ({ title: `M${n}` }));
    const page = await own.open("courses");
    expect((await page.submit({ course: { title: "C" }, modules: rows(1001) })).errors).toEqual({
      "section-modules": "The limit is 1,000 modules, and there are 1,001.",
    });

    queries.length = 0;
    const saved = await page.submit({ course: { title: "C" }, modules: rows(1000) });
    const keys = saved.section("modules").entries.map(({ key }) => key!);
    const each = (value: (key: string) => object) => Object.fromEntries(keys.map((key) => [key, value(key)]));
    const changed = await saved.submit({
      modules: { ...each((key) => ({ title: `T${key}` })), _row: keys.toReversed() },
    });
    expect(await titlesOf(Number(saved.view.key))).toEqual(keys.toReversed().map((key) => `T${key}`));
    await changed.submit({ modules: each(() => ({ _remove: true })) });
    expect(await titlesOf(Number(saved.view.key))).toEqual([]);
    expect(writes()).toHaveLength(5);
    expect(queries.length).toBeLessThan(60);
  });

  test("each limit of the design is refused by name", async () => {
    const page = await app.open("courses");
    const many = Object.fromEntries(Array.from({ length: 20_001 }, (_, n) => [`f${n}`, ""]));
    await expect(page.submit(many)).rejects.toThrow("the limit is 20,000");
    await expect(
      page.submit({ "modules._row": Array.from({ length: 3001 }, (_, n) => `new-${n}`) }),
    ).rejects.toThrow("limit of 1,000");

    const nest =
      (depth: number) =>
      (section: any): any => ({
        [`level${depth}`]: section.plainRows([plainField("x", "text")], {
          sections: depth < 4 ? nest(depth + 1) : undefined,
        }),
      });
    expect(() => declare(resource("Course", { form: nest(1) }))).toThrow(
      "nested 4 levels deep, and the limit is 3",
    );
  });
});

describe("removing", () => {
  test("a removed row goes without validation, with its children, and does not count", async () => {
    const { id, ids, lessonIds } = await create("A", "B");
    const page = await (
      await courses({ max: 2 }).open("courses", id)
    ).submit({
      modules: [{ title: "A" }],
      [`modules.${ids[0]}`]: { _remove: true, title: "", lessons: { [lessonIds[0]!]: { minutes: "x" } } },
    });
    expect([page.errors, await titlesOf(id)]).toEqual([{}, ["B", "A"]]);
    expect(await db.lesson.count({ where: { id: lessonIds[0] } })).toBe(0);
  });

  test("a child added under a removed row is dropped", async () => {
    const { id, ids } = await create("A");
    await (
      await app.open("courses", id)
    ).submit({ [`modules.${ids[0]}`]: { _remove: true, lessons: [{ title: "Orphan" }] } });
    expect([await titlesOf(id), await db.lesson.count({ where: { title: "Orphan" } })]).toEqual([[], 0]);
  });

  test("the buttons keep everything typed and save nothing", async () => {
    const { id, ids } = await create("A", "B");
    let page = await (
      await app.open("courses", id)
    ).submit({ _intent: "add:modules", course: { title: "" } });
    page = await page.submit({ _intent: "up:modules.new-1", "modules.new-1.title": "C" });
    page = await page.submit({ _intent: `remove:modules.${ids[0]}`, [`modules.${ids[0]}.title`]: "A2" });
    page = await page.submit({ _intent: `restore:modules.${ids[0]}` });
    page = await page.submit({ _intent: `down:modules.${ids[0]}` });
    expect([page.errors, await titlesOf(id)]).toEqual([{}, ["A", "B"]]);
    await page.submit({}, "save_modules");
    expect(await titlesOf(id)).toEqual(["C", "A2", "B"]);
  });
});

describe("with a colleague", () => {
  const removeModule = async (id: number) => {
    await db.lesson.deleteMany({ where: { moduleId: id } });
    await db.module.delete({ where: { id } });
  };

  test("removing a row that they removed is no error", async () => {
    const { id, ids } = await create("A", "B");
    const page = await app.open("courses", id);
    await removeModule(ids[0]!);
    const after = await page.submit({
      modules: { [ids[0]!]: { _remove: true, title: "Typed" }, [ids[1]!]: { title: "B2" } },
    });
    expect([after.status, await titlesOf(id)]).toEqual(["saved", ["B2"]]);
  });

  test("a row that they added survives", async () => {
    const { id, ids } = await create("A", "B");
    const page = await app.open("courses", id);
    await db.module.create({ data: { courseId: id, title: "Theirs", position: 2 } });
    await page.submit({ "modules._row": ids.toReversed(), modules: [{ title: "Mine" }] });
    expect(await titlesOf(id)).toEqual(["B", "A", "Theirs", "Mine"]);
  });

  test("text typed in a row that they removed is kept, and can be added back", async () => {
    const { id, ids } = await create("A");
    const page = await app.open("courses", id);
    await removeModule(ids[0]!);
    const after = await page.submit({ modules: { [ids[0]!]: { title: "Mine" } } });
    expect([after.errors["modules.new-1"], await titlesOf(id)]).toEqual([
      expect.stringContaining("has removed this row"),
      [],
    ]);
    expect((await after.submit()).outcome.records.modules).toMatchObject([
      { title: "Mine", lessons: [{ title: "A1" }] },
    ]);
  });

  test("a row that they changed is not removed unannounced", async () => {
    const { id, ids } = await create("A");
    const page = await app.open("courses", id);
    await db.lesson.create({ data: { moduleId: ids[0]!, title: "Theirs" } });
    const after = await page.submit({ [`modules.${ids[0]}._remove`]: true });
    expect([after.status, after.section(`modules.${ids[0]}.lessons`).entries.length]).toEqual(["invalid", 3]);
    // A second click, or a post for some other reason, must not count as having looked.
    await after.submit();
    await (await page.submit({ _intent: `remove:modules.${ids[0]}` })).submit();
    expect(await titlesOf(id)).toEqual(["A"]);
    await after.submit({ [`modules.${ids[0]}._remove`]: true });
    expect(await titlesOf(id)).toEqual([]);
  });

  test("their order stands unless I reorder too, and then I am told", async () => {
    const { id, ids } = await create("A", "B", "C");
    const [a, b, c] = ids;
    const page = await app.open("courses", id);
    await page.submit({ "modules._row": [c, a, b] });
    await page.submit({ modules: { [a!]: { title: "A2" } } });
    expect(await titlesOf(id)).toEqual(["C", "A2", "B"]);

    const told = await page.submit({ "modules._row": [b, a, c] });
    expect(told.errors).toEqual({ "section-modules": expect.stringContaining("also reordered") });
    await told.submit();
    await (
      await page.submit({ "modules._row": [b, a, c], course: { title: "New" } }, "save_course")
    ).submit();
    expect(await titlesOf(id)).toEqual(["C", "A2", "B"]);
    await told.submit({ "modules._row": [b, a, c] });
    expect(await titlesOf(id)).toEqual(["B", "A2", "C"]);
  });
});

describe("unique values", () => {
  test("two rows swap positions under a unique index, and only they are written", async () => {
    const { id, ids } = await create("A", "B", "C");
    const version = async () => db.$queryRaw`SELECT xmin::text FROM "Module" WHERE id = ${ids[2]}`;
    const before = await version();
    await (await app.open("courses", id)).submit({ "modules._row": [ids[1], ids[0], ids[2]] });
    expect([await titlesOf(id), await version()]).toEqual([["B", "A", "C"], before]);
  });

  test("two rows swap a text, and keep their children", async () => {
    const { id, ids, lessonIds } = await create("A", "B");
    await (
      await app.open("courses", id)
    ).submit({ modules: { [ids[0]!]: { title: "B" }, [ids[1]!]: { title: "A" } } });
    expect(
      await db.lesson.findUnique({ where: { id: lessonIds[0] }, include: { module: true } }),
    ).toMatchObject({ module: { title: "B" } });
  });

  test("two rows swap an enum, which has no value to spare", async () => {
    const { id } = await create();
    const [one, other] = await db.score.createManyAndReturn({
      data: [
        { courseId: id, grade: "POOR", points: 1 },
        { courseId: id, grade: "GOOD", points: 2 },
      ],
    });
    await (
      await app.open("courses", id)
    ).submit({ scores: { [one!.id]: { grade: "GOOD", points: 5 }, [other!.id]: { grade: "POOR" } } });
    expect(await db.score.findMany({ where: { courseId: id }, orderBy: { id: "asc" } })).toEqual([
      { ...one, grade: "GOOD", points: 5 },
      { ...other, grade: "POOR" },
    ]);
  });

  test("the same value twice is an error on the later row, also under a parent that has no id yet", async () => {
    const typed = { course: { title: "C" }, modules: [{ title: "Same" }, { title: "Same" }] };
    const expected = { "modules.new-2.title": "Another module already has this title." };
    expect((await (await app.open("courses")).submit(typed)).errors).toEqual(expected);
    expect((await (await app.open("courses", (await create()).id)).submit(typed)).errors).toEqual(expected);
  });

  test("a pair with the unseen parent is checked against stored rows of that parent alone", async () => {
    const [first, second] = [await create("Taken"), await create()];
    const add = async (id: number) =>
      (await app.open("courses", id)).submit({ modules: [{ title: "Taken" }] });
    expect([(await add(first.id)).status, (await add(second.id)).status]).toEqual(["invalid", "saved"]);
  });
});

test("a row id of another parent leaves that record alone and creates none", async () => {
  const [mine, other] = [await create("A"), await create("Other")];
  const page = await app.open("courses", mine.id);
  await page.submit({ modules: { [other.ids[0]!]: { title: "Stolen" } } });
  await page.submit({ modules: { [other.ids[0]!]: { _remove: true } } });
  expect([await titlesOf(mine.id), await titlesOf(other.id)]).toEqual([["A"], ["Other"]]);
});

test("rows with no model hand their values to a hook, nested ones too", async () => {
  const seen: unknown[] = [];
  const own = courses(
    {
      sections: (module: any) => ({
        dates: module.plainRows([
          plainField("day", "date", { required: true }),
          plainField("online", "boolean"),
        ]),
      }),
    },
    { afterSave: ({ sections }: any) => void seen.push(sections.modules[0].dates) },
  );
  await (
    await own.open("courses")
  ).submit({
    course: { title: "C" },
    modules: [{ title: "M", dates: [{ day: "2027-01-08" }, { day: "" }] }],
  });
  expect(seen).toEqual([[{ day: new Date("2027-01-08"), online: false }]]);
});

test("a duplicate is filled from the record and its rows, and shares nothing with it", async () => {
  const { id } = await create("A", "B");
  const page = await app.open("courses", null, { copy: String(id) });
  const { outcome } = await page.submit();
  expect(outcome.records.modules).toMatchObject([
    { title: "A", lessons: [{ title: "A1" }] },
    { title: "B", lessons: [{ title: "B1" }] },
  ]);
  expect([await titlesOf(id), await titlesOf(Number(outcome.key))]).toEqual([
    ["A", "B"],
    ["A", "B"],
  ]);
});
