import { describe, expect, test } from "vitest";
import { openCourses } from "../../../../test/support/courses";

const { db, app, create, titlesOf } = await openCourses();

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
