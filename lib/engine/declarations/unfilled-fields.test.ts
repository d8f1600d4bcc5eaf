import { expect, test } from "vitest";
import { openFixture } from "../../../test/support/engine";
import { resource } from "..";
import { unfilledFieldNotices } from "./unfilled-fields";

const { db, declare } = await openFixture();

const noticesOf = (model: string, options: object) =>
  unfilledFieldNotices(declare(resource(model as any, options)).context.admin);
const bike = (fields: string[], options = {}) => ({
  form: (section: any) => ({ bike: section.own(fields, options) }),
});
const course = (fields: string[], options = {}) => ({
  form: (section: any) => ({
    course: section.own(["title"]),
    scores: section.rows("scores", fields, options),
  }),
});
const beforeSave = () => {};

test.for<[string, object, string]>([
  ["Bike", bike(["name"]), 'In resource("Bike"): no Bike can be added without "price". Put it in a section'],
  ["Bike", bike(["name", "price"], { fields: { price: { readOnly: true } } }), 'without "price"'],
  ["Score", bike(["grade"]), 'no Score can be added without "course" and "points"'],
  [
    "Course",
    course(["grade"]),
    'In resource("Course"), section "scores": no Score can be added without "points"',
  ],
])("a required field that a %s form cannot fill gets a notice (%#)", ([model, options, notice]) => {
  expect(noticesOf(model, options)).toEqual([expect.stringContaining(notice)]);
});

test.for<[string, string, object]>([
  ["the default form", "Score", {}],
  ["the form's hook", "Bike", { ...bike(["name"]), beforeSave }],
  ["the section's hook", "Bike", bike(["name"], { beforeSave })],
  [
    "a declared default",
    "Bike",
    bike(["name", "price"], { fields: { price: { readOnly: true, default: 1 } } }),
  ],
  ["no one, as it is read-only", "Bike", { ...bike(["name"]), readOnly: true }],
  ["the row's position", "Course", course(["grade"], { position: "points" })],
  ["what a new row starts with", "Course", course(["grade"], { newRow: { points: 1 } })],
])("there is none for a field that is filled by %s", ([, model, options]) => {
  expect(noticesOf(model, options)).toEqual([]);
});

test("saving says which field a hook left empty, and stores nothing", async () => {
  const page = await declare(resource("Course", { ...course(["grade"]), beforeSave })).open("courses");
  const { errors } = await page.submit({
    course: { title: "Latin" },
    scores: [{ grade: "GOOD" }, { grade: "FAIR" }],
  });
  expect(Object.values(errors)).toEqual(["A new score needs “Points”, which this form does not ask for."]);
  expect(await db.course.count()).toBe(0);
});
