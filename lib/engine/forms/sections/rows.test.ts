import { describe, expect, test } from "vitest";
import { openCourses } from "../../../../test/support/courses";
import { plainField } from "../..";

const { db, courses, app, create, titlesOf } = await openCourses();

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
