import { describe, expect, test } from "vitest";
import { openCourses } from "../../../../test/support/courses";
import { plainField, resource } from "../..";

const { queries, declare, courses, app, create, titlesOf, writes } = await openCourses();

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
