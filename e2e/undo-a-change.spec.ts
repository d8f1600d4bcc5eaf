import { randomUUID } from "node:crypto";
import { alert, button, expect, link, ready, section, test, visit } from "./support/test";

test("a bulk edit is undone from its message, but for what a colleague has changed", async ({
  page,
  db,
  word,
}) => {
  const customer = await db.customer.create({ data: { name: word } });
  const data = ["a", "b", "c"].map((letter) => ({ title: `${word} ${letter}`, customerId: customer.id }));
  const [first, second] = await db.ticket.createManyAndReturn({ data });
  const priorities = async () =>
    (await db.ticket.findMany({ where: { customerId: customer.id }, orderBy: { id: "asc" } })).map(
      ({ priority }) => priority,
    );
  await visit(page, `/admin/tickets?q=${word}`);
  for (const box of await page.locator("[name=ids]").all()) await box.check();
  await button(page, "Edit").click();
  await page.waitForURL(/bulk/);
  await ready(page);
  await page.getByLabel("Priority").selectOption("High");
  await button(page, "Review changes").click();
  await button(page, "Change 3 tickets").click();
  await expect(page).toHaveURL(`/admin/tickets?q=${word}`);

  await db.ticket.update({ where: { id: first!.id }, data: { priority: "LOW" } });
  await link(page, "Undo").click();
  await expect(section(page, "What the undo does")).toContainText(`${word} c`);
  await expect(section(page, "What stays as it is")).toContainText(
    `Ticket “${word} a”Priority: It has been changed`,
  );
  const address = page.url();
  await ready(page);

  await db.ticket.update({ where: { id: second!.id }, data: { priority: "URGENT" } });
  await button(page, "Undo the change").click();
  await expect(alert(page)).toContainText("The records have changed.");
  await expect(section(page, "What stays as it is")).toContainText(`${word} b`);
  expect(await priorities()).toEqual(["LOW", "URGENT", "HIGH"]);
  await ready(page);
  await button(page, "Undo the change").click();
  await expect(page).toHaveURL(`/admin/tickets?q=${word}`);
  await expect(page.getByText("The change was undone. 2 records were left out").first()).toBeVisible();
  expect(await priorities()).toEqual(["LOW", "URGENT", "NORMAL"]);

  await visit(page, address);
  await expect(page.getByText("This has already been undone")).toBeVisible();
  await link(page, "Redo").click();
  await button(page, "Undo the change").click();
  await expect(page).toHaveURL(`/admin/tickets?q=${word}`);
  expect(await priorities()).toEqual(["LOW", "URGENT", "HIGH"]);
});

test(
  "a merge says so on its own page afterwards, and is undone",
  { tag: "@once" },
  async ({ page, db, word }) => {
    const [kept, twin] = await db.tag.createManyAndReturn({
      data: [{ name: `${word} kept` }, { name: `${word} twin` }],
    });
    const address = `/admin/tags/${kept!.id}/merge?with=${twin!.id}`;
    await visit(page, address);
    await button(page, "Merge").click();
    const undo = await link(page, "Undo").getAttribute("href");

    await visit(page, address);
    await expect(page.getByText("They have already been merged.")).toBeVisible();
    await expect(link(page, "Open the record")).toHaveAttribute("href", `/admin/tags/${kept!.id}`);

    await visit(page, undo!);
    await button(page, "Undo the change").click();
    await expect(page).toHaveURL(`/admin/tags/${kept!.id}`);
    expect(await db.tag.count({ where: { name: { startsWith: word } } })).toBe(2);
  },
);

test(
  "undoing a new record from its own page leads to the list",
  { tag: "@once" },
  async ({ page, db, word }) => {
    await visit(page, "/admin/tags/new");
    await page.getByLabel("Name").fill(word);
    await button(page, "Save").click();
    await expect(link(page, "Undo")).toBeVisible();
    const { change, key } = await db.stapleEdit.findFirstOrThrow({ where: { title: word } });
    await visit(page, `/admin/undo?change=${change}&return_url=/admin/tags/${key}`);
    await button(page, "Undo the change").click();
    await expect(page).toHaveURL("/admin/tags");
    expect(await db.tag.count({ where: { name: word } })).toBe(0);
  },
);

test(
  "a very large change is planned and undone by jobs",
  { tag: "@no-javascript" },
  async ({ page, db, word }) => {
    test.slow();
    const types = await db.districtType.createManyAndReturn({
      data: [{ name: `${word} a` }, { name: `${word} b` }],
    });
    // The history of an operation that renamed the first 5,001 times, and then the second.
    const change = randomUUID();
    const entry = (id: number, old: string, now: string) =>
      ({
        change,
        userName: "Ada",
        action: "CHANGED",
        model: "DistrictType",
        key: String(id),
        title: now,
        values: { name: [old, now] },
      }) as const;
    const renamings = Array.from({ length: 5001 }, () => entry(types[0]!.id, `${word} old`, `${word} a`));
    await db.stapleEdit.createMany({
      data: [...renamings, entry(types[1]!.id, `${word} older`, `${word} b`)],
    });

    await visit(page, `/admin/undo?change=${change}`);
    await expect(section(page, "What the undo does")).toContainText(`${word} older`, { timeout: 60_000 });
    await db.districtType.update({ where: { id: types[1]!.id }, data: { name: `${word} mine` } });
    await button(page, "Undo the change").click();
    await expect(alert(page)).toContainText("The records have changed.", { timeout: 60_000 });
    await button(page, "Undo the change").click();
    await expect(page.getByText("The change was undone.").first()).toBeVisible({ timeout: 60_000 });
    expect(await db.districtType.count({ where: { name: { in: [`${word} old`, `${word} mine`] } } })).toBe(2);
    await db.stapleEdit.deleteMany({ where: { change } });
  },
);
