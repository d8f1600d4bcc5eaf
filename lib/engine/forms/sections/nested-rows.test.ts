import fc from "fast-check";
import { expect, test } from "vitest";
import { openFixture } from "../../../../test/support/engine";
import { resource } from "../..";

const { db, queries, declare } = await openFixture();
const app = declare(
  resource("Course", {
    form: (section) => ({
      course: section.own(["title"]),
      modules: section.rows("modules", ["title"], {
        position: "position",
        sections: (module) => ({
          lessons: module.rows("lessons", ["title", "minutes"], {
            position: "position",
            spare: 1,
            sections: (lesson) => ({
              exercises: lesson.rows("exercises", ["prompt", "graded", "grade"], { spare: 1 }),
            }),
          }),
        }),
      }),
    }),
  }),
);

test("any nested record, sent back untouched, writes nothing", async () => {
  const text = fc.string({ unit: fc.constantFrom(..." \r\nab.é"), maxLength: 8 });
  const create = <T>(item: fc.Arbitrary<T>) => fc.record({ create: fc.array(item, { maxLength: 3 }) });
  const exercise = fc.record({
    prompt: text,
    graded: fc.boolean(),
    grade: fc.constantFrom(null, "POOR", "GOOD"),
  });
  const lesson = fc.record({
    title: text,
    minutes: fc.integer(),
    position: fc.nat(3),
    exercises: create(exercise),
  });
  const modules = fc.array(fc.record({ title: text, lessons: create(lesson) }), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(modules, async (given) => {
      const rows = given.map((module, n) => ({
        ...module,
        title: `${n}${module.title}`,
        position: 10 - 3 * n,
      }));
      const { id } = await db.course.create({ data: { title: "C", modules: { create: rows as any } } });
      const page = await app.open("courses", id);
      queries.length = 0;
      expect((await page.submit()).status).toBe("saved");
      expect(
        queries.filter(
          (query) => /^\s*(INSERT|UPDATE|DELETE|WITH)/.test(query) && !query.includes("StapleReceipt"),
        ),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

const LEVELS = [
  { name: "modules", field: "title" },
  { name: "lessons", field: "title" },
  { name: "exercises", field: "prompt" },
] as const;

interface Node {
  text: string;
  children: Node[];
  removed?: boolean;
}
const kept = (nodes: Node[]): Node[] =>
  nodes.filter(({ removed }) => !removed).map(({ text, children }) => ({ text, children: kept(children) }));

async function storedTree(courseId: number): Promise<Node[]> {
  const modules = await db.module.findMany({
    where: { courseId },
    orderBy: { position: "asc" },
    include: {
      lessons: { orderBy: { position: "asc" }, include: { exercises: { orderBy: { id: "asc" } } } },
    },
  });
  return modules.map(({ title, lessons }) => ({
    text: title,
    children: lessons.map(({ title, exercises }) => ({
      text: title,
      children: exercises.map(({ prompt }) => ({ text: prompt, children: [] })),
    })),
  }));
}

test("any sequence of row edits, three levels deep, stores what a tree of texts predicts", async () => {
  const edit = fc.record({
    verb: fc.constantFrom("add", "add", "add", "rename", "swap", "remove", "restore", "up", "save"),
    depth: fc.nat(2),
    picks: fc.array(fc.nat(5), { minLength: 3, maxLength: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 25 }), async (edits) => {
      const { id } = await db.course.create({ data: { title: "C" } });
      let page: any = await app.open("courses", id);
      let model: Node[] = [];
      let serial = 0;

      for (const { verb, depth, picks } of [...edits, { verb: "save", depth: 0, picks: [] }]) {
        if (verb === "save") {
          page = await page.submit();
          model = kept(model);
          expect([page.errors, await storedTree(id)]).toEqual([{}, model]);
          continue;
        }
        // Walk down as far as there are rows. Spare rows are on the page but not in the model.
        let [nodes, path, level] = [model, "modules", 0];
        const rowPath = ({ text }: Node) =>
          page.section(path).entries.find(({ fields }: any) => fields[0].text === text).path;
        for (; level < depth && nodes.length > 0; level++) {
          const parent = nodes[picks[level]! % nodes.length]!;
          [nodes, path] = [parent.children, `${rowPath(parent)}.${LEVELS[level + 1]!.name}`];
        }
        const { field } = LEVELS[level]!;
        const index = picks[2]! % nodes.length;
        const [node, above] = [nodes[index], nodes[index - 1]];
        const send = async (values: object) => (page = await page.submit({ _intent: "show", ...values }));

        if (verb === "add" || !node) {
          nodes.push({ text: `t${serial++}`, children: [] });
          await send({ [path]: [{ [field]: nodes.at(-1)!.text }] });
        } else if (verb === "rename") {
          await send({ [`${rowPath(node)}.${field}`]: (node.text = `t${serial++}`) });
        } else if (verb === "swap" && above) {
          await send({
            [`${rowPath(node)}.${field}`]: above.text,
            [`${rowPath(above)}.${field}`]: node.text,
          });
          [node.text, above.text] = [above.text, node.text];
        } else if (verb === "remove" || verb === "restore") {
          await send({ _intent: `${verb}:${rowPath(node)}` });
          node.removed = verb === "remove";
        } else if (verb === "up" && above && level < 2) {
          const at = (each: Node) =>
            page.section(path).entries.findIndex((entry: any) => entry.path === rowPath(each));
          while (at(node) > at(above)) await send({ _intent: `up:${rowPath(node)}` });
          nodes.splice(index - 1, 2, node, above);
        }
      }
    }),
    { seed: 1, numRuns: 25 },
  );
}, 120_000);
