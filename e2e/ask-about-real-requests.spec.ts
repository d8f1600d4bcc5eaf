import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { createDatabase } from "../test/support/client";
import { hasSamples, samplePath } from "../test/support/samples";
import { builder, menu, row, titles } from "./support/conditions";
import { startServer } from "./support/server";
import { button, expect, link, ready, signIn, test, visit } from "./support/test";
import { inspect } from "./tour/inspect";

const read = (file: string): any[] => parse(readFileSync(samplePath(file)), { columns: true });

test("an office lead's questions about Boston's requests take a handful of steps @once", async ({
  page,
  context,
}) => {
  test.skip(!hasSamples, "Set STAPLE_SAMPLES to the folder that holds boston-311 and chinook.");
  const server = await startServer();
  const db = createDatabase(server.databaseUrl);
  try {
    // The file has no priorities and no callers, so every seventh is urgent, and every other caller has no phone.
    const callers = read("chinook/Customer.csv").map((each, at) => ({
      name: `${each.FirstName} ${each.LastName}`,
      phone: [each.Phone || null, null, each.Phone, ""][at % 4],
    }));
    const requests = read("boston-311/requests.csv").map((each, at) => ({
      title: each.type as string,
      priority: at % 7 === 0 ? ("URGENT" as const) : ("NORMAL" as const),
      deadline: each.case_status === "Open" && each.target_dt ? new Date(each.target_dt.slice(0, 10)) : null,
      department: each.department === "PWDx" ? "Roads" : each.subject,
      category: each.reason as string,
      createdAt: new Date(`${each.open_dt}Z`),
      solvedAt: each.closed_dt ? new Date(`${each.closed_dt}Z`) : null,
      caller: callers[at % callers.length]!,
    }));
    for (const { department: name, category, caller, ...ticket } of requests) {
      const department = { connectOrCreate: { where: { name }, create: { name } } };
      const { id } =
        (await db.category.findFirst({ where: { name: category } })) ??
        (await db.category.create({ data: { name: category } }));
      await db.ticket.create({
        data: { ...ticket, department, category: { connect: { id } }, customer: { create: caller } },
      });
    }
    await context.clearCookies();
    await page.goto(`${server.url}/admin/tickets`);
    await signIn(page);
    await ready(page);

    async function take(steps: (() => Promise<unknown>)[], sentence: string, expected: typeof requests) {
      for (const step of steps) await step();
      await expect(link(page, sentence)).toBeVisible();
      expect(expected.length).toBeGreaterThan(0);
      await expect(titles(page)).toHaveCount(expected.length);
      expect((await titles(page).allTextContents()).sort()).toEqual(
        expected.map(({ title }) => title).sort(),
      );
      return steps.length;
    }
    const first = await take(
      [
        () => link(page, "Conditions").click(),
        () => button(builder(page), "Priority").click(),
        () => builder(page).getByLabel("Urgent").check(),
        () => menu(row(page, "Priority"), "Or…").click(),
        () => button(builder(page), "Deadline").click(),
        () =>
          row(page, "Deadline")
            .waitFor()
            .then(() => menu(builder(page), "Add a condition").last().click()),
        () => button(builder(page), "Department").click(),
        () => builder(page).getByLabel("Roads").check(),
        () => row(page, "Department").getByLabel("Comparison").selectOption("is not"),
        () => button(builder(page), "Apply").click(),
      ],
      "(Priority is Urgent or Deadline is before today) and Department is not Roads",
      requests.filter((each) => (each.priority === "URGENT" || each.deadline) && each.department !== "Roads"),
    );
    await inspect(page, "a sentence of conditions");
    await link(page, "Conditions").click();
    await menu(row(page, "Department"), "Roads").click();
    await inspect(page, "the builder with a picker");

    await visit(page, `${server.url}/admin/tickets`);
    const second = await take(
      [
        () => link(page, "Conditions").click(),
        () => button(builder(page), "Title").click(),
        () => row(page, "Title").getByLabel("Value").fill("pothole"),
        () => menu(builder(page), "Add a condition").click(),
        () => button(builder(page), "Customer phone").click(),
        () => row(page, "Customer phone").getByLabel("Comparison").selectOption("is empty"),
        () => button(builder(page), "Apply").click(),
      ],
      "Title contains “pothole” and Customer phone is empty",
      requests.filter(({ title, caller }) => /pothole/i.test(title) && !caller.phone),
    );
    expect([first, second]).toEqual([10, 7]);

    const choose = (name: string, label: string) =>
      page.getByRole("combobox", { name, exact: true }).selectOption({ label });
    const figuresOf = (group: string) =>
      page
        .getByRole("row")
        .filter({ has: page.getByRole("rowheader", { name: group, exact: true }) })
        .getByRole("cell");

    // Requests by department and month. The file has only January's.
    await visit(page, `${server.url}/admin/tickets`);
    await link(page, "Group and total").click();
    await choose("Group by", "Department");
    await choose("Then by", "Opened (month)");
    await expect(page.getByRole("columnheader")).toHaveText(["Department", "Jan 2022", "All"]);
    for (const name of new Set(requests.map(({ department }) => department))) {
      const count = String(requests.filter(({ department }) => department === name).length);
      await expect(figuresOf(name)).toHaveText([count, count]);
    }

    // A chart of that, for a meeting.
    await link(page, "Stacked").click();
    await menu(page.getByRole("main"), "Download as a picture").click();
    const [picture] = await Promise.all([page.waitForEvent("download"), link(page, "SVG").click()]);
    expect(readFileSync(await picture.path(), "utf8")).toMatch(/^(<\?xml.*?>\s*)?<svg.*>Roads</s);

    // The slowest categories.
    await visit(page, `${server.url}/admin/tickets`);
    await link(page, "Group and total").click();
    await choose("Group by", "Category");
    await choose("Add a total", "Time from “Opened” to “First solved” (median)");
    const medians = [...new Set(requests.map(({ category }) => category))].flatMap((name) => {
      const times = requests
        .flatMap(({ category, createdAt, solvedAt }) =>
          category === name && solvedAt ? +solvedAt - +createdAt : [],
        )
        .sort((one, other) => one - other);
      return times.length > 0
        ? { name, time: times[(times.length - 1) >> 1]! + times[times.length >> 1]! }
        : [];
    });
    const slowestFirst = medians.sort((one, other) => other.time - one.time).map(({ name }) => name);
    await expect
      .poll(async () => (await page.getByRole("rowheader").allTextContents()).slice(0, medians.length))
      .toEqual(slowestFirst);
  } finally {
    await db.$disconnect();
    await server.stop();
  }
});
