import { describe, expect, test } from "vitest";
import { openApplication, openFixture } from "../../../test/support/engine";
import { viewDashboard } from "../../../test/support/dashboard";
import { readFile } from "../files/stored-files";
import { viewHistory } from "../history/view-history";
import { prepareBulk } from "../lists/actions/bulk-form";
import { loadFilterPanel } from "../lists/filter-panel";
import { findNeighbour } from "../lists/neighbour";
import { searchEverything } from "../../plugins/search/search-everything";
import { Forbidden, NotFound } from "../refusal";
import { deleteRecord } from "../writes/delete-record";
import { resource } from "..";

describe("in the help desk", async () => {
  const app = await openApplication();
  const { db } = app;
  const { id, agent: membership } = await db.stapleUser.create({
    data: {
      email: "agent@example.com",
      role: "agent",
      profile: { create: { name: "Al" } },
      agent: { create: { department: { create: { name: "Repairs" } } } },
    },
    include: { agent: true },
  });
  const [agent, clerk, viewer] = ["agent", "clerk", "viewer"].map((role) => app.as({ id, role })) as [
    any,
    any,
    any,
  ];
  const open = async (word: string, department: unknown) => {
    const note = { body: `${word} note`, attachments: [{ file: new File([word], `${word}.txt`) }] };
    return (
      await (
        await app.open("tickets")
      ).submit({ customer: { name: `${word} Ltd` }, ticket: { title: word, department, assignee: 1 }, note })
    ).outcome.records;
  };
  const [own, other] = [await open("Ours", membership!.departmentId), await open("Secret", null)];
  const tickets = app.resource("tickets");

  test("nothing that an agent can read holds another department's ticket, or a colleague's email", async () => {
    const panel = (name: string) =>
      loadFilterPanel(agent.context, tickets, new URLSearchParams({ open: name }));
    const seen = await Promise.all([
      agent.list("tickets"),
      agent.list("tickets", `customer=${other.customer.id}`),
      agent.list("customers"),
      searchEverything(agent.context, "t"),
      viewDashboard(agent.context),
      panel("customer"),
      panel("assignee"),
      agent.open("tickets", own.ticket.id).then(({ view }: any) => view),
      viewHistory(agent.context, tickets, String(own.ticket.id)),
    ]);
    expect(JSON.stringify(seen)).toContain("Ours note");
    expect(JSON.stringify(seen)).not.toMatch(/Secret|tester@example/);
    expect((await panel("status")).counts["status=OPEN"]).toBe("1");
    expect(
      await findNeighbour(agent.context, tickets, new URLSearchParams(), String(own.ticket.id), "previous"),
    ).toBeNull();
  });

  test("nor can they reach it, its customer, its history or its file by id", async () => {
    const fileOf = ({ note }: any) => readFile(agent.context, note.attachments[0].fileId, false);
    const attempts = [
      () => agent.open("tickets", other.ticket.id),
      () => agent.open("customers", other.customer.id),
      () => viewHistory(agent.context, tickets, String(other.ticket.id)),
      () => fileOf(other),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toThrow(NotFound);
    expect((await fileOf(own)).name).toBe("Ours.txt");
  });

  test("an agent changes the status and resolution and adds notes, and anything else that they send is ignored", async () => {
    const page = await (
      await agent.open("tickets", own.ticket.id)
    ).submit({
      customer: { id: other.customer.id, name: "New" },
      ticket: { title: "Changed", department: "", status: "CLOSED", priority: "URGENT", urgency: "x" },
      resolution: { answer: "Done" },
      note: { body: "Mine" },
    });
    expect(page.errors).toEqual({});
    expect(
      await db.ticket.findUnique({ where: { id: own.ticket.id }, include: { notes: true } }),
    ).toMatchObject({
      ...{
        title: "Ours",
        customerId: own.customer.id,
        departmentId: membership!.departmentId,
        priority: "NORMAL",
      },
      ...{ status: "CLOSED", answer: "Done", notes: { length: 2 } },
    });
  });

  test("a clerk cannot write a resolution, and a viewer nothing", async () => {
    await (
      await clerk.open("tickets", other.ticket.id)
    ).submit({ ticket: { priority: "LOW" }, resolution: { answer: "No" } });
    expect(await db.ticket.findUnique({ where: { id: other.ticket.id } })).toMatchObject({
      priority: "LOW",
      answer: null,
    });
    const page = await viewer.open("tickets", other.ticket.id);
    expect([page.view.may, JSON.stringify(page.view).includes('"seen"')]).toEqual([
      { edit: false, create: false, delete: false },
      false,
    ]);
    await expect(page.submit({ ticket: { title: "x" } })).rejects.toThrow(Forbidden);
  });

  test("each role is offered only its own actions, and refused the others", async () => {
    const actions = async (who: any) => (await who.list("tickets")).actions.map(({ value }: any) => value);
    expect([await actions(agent), await actions(viewer)]).toEqual([
      ["edit-many", "resend", "take", "reopen", "close-now", "close"],
      [],
    ]);
    await expect(
      prepareBulk(clerk.context, tickets, {
        action: "delete",
        searchParams: new URLSearchParams(),
        keys: null,
      }),
    ).rejects.toThrow(NotFound);
    expect(
      (
        await prepareBulk(agent.context, tickets, {
          action: "set-status",
          searchParams: new URLSearchParams(),
          keys: null,
        })
      ).count,
    ).toBe("1 ticket");
  });

  test("the last administrator stays, however it is tried, even by two at once", async () => {
    const demote = async (key: number, user: object) => (await app.open("users", key)).submit({ user });
    expect((await demote(1, { role: "viewer" })).errors).toEqual({
      "user.role": expect.stringContaining("last administrator"),
    });
    expect((await demote(1, { active: false })).status).toBe("invalid");
    await expect(deleteRecord(app.context, app.resource("users"), "1")).rejects.toThrow("last administrator");

    const second = await db.stapleUser.create({
      data: { email: "b@example.com", role: "admin", passwordHash: "x", profile: { create: { name: "B" } } },
    });
    const results = await Promise.all([demote(1, { role: "viewer" }), demote(second.id, { role: "viewer" })]);
    expect(results.map(({ status }) => status).sort()).toEqual(["invalid", "saved"]);
  });
});

describe("a rule", async () => {
  const { db, declare } = await openFixture();
  const all = { read: true, create: true, update: true, delete: true };
  const as = (specimen: object, shelf: object = { read: true }, plaque: object = all) =>
    declare(
      resource("Specimen", {
        access: { member: specimen },
        list: {
          columns: ["name", "count", "shelf.name"],
          search: ["name", "remarks", "shelf.name"],
          filters: ["count", "shelf.aisle"],
          sort: "id",
        },
        form: (section) => ({
          specimen: section.own(["name", "count", "shelf"]),
          notes: section.own(["remarks"]),
          plaque: section.one("plaque", ["name"]),
        }),
      }),
      resource("Shelf", { access: { member: shelf } }),
      resource("Plaque", { pages: false, access: { member: plaque } }),
    ).as({ role: "member" });
  await db.shelf.createMany({
    data: [
      { id: 1, name: "Open", aisle: 1 },
      { id: 2, name: "Vault", aisle: 2 },
    ],
  });
  await db.specimen.create({
    data: { name: "A", count: 4711, remarks: "Whisper", shelfId: 2, plaque: { create: { name: "Brass" } } },
  });
  await db.specimen.create({ data: { name: "B", count: 1, shelfId: 1 } });
  const names = async (who: any, query: string) =>
    (await who.list("specimens", query)).rows.map(([, name]: any) => name).join("");

  test("hides fields and sections from forms, lists and history, and from sorting, filtering and search", async () => {
    await (
      await as(all).open("specimens", 1)
    ).submit({ specimen: { count: 4712 }, notes: { remarks: "Whisper on" }, plaque: { name: "Brassy" } });
    const who = as({ ...all, hidden: ["count", "notes", "plaque"] });
    const page = await (await who.open("specimens", 1)).submit({ specimen: { name: "A", count: 0 } });
    const seen = [
      page.view,
      await who.list("specimens"),
      await viewHistory(who.context, who.resource("specimens"), "1"),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/471[12]|Whisper|Brass/);
    expect([
      await names(who, "sort=count"),
      await names(who, "count.to=5"),
      await names(who, "q=whisper"),
    ]).toEqual(["AB", "AB", ""]);
    expect((await db.specimen.findUnique({ where: { id: 1 } }))!.count).toBe(4712);
  });

  test("on a related model blanks what is out of reach, and keeps it from being found or picked", async () => {
    const who = as(all, { read: () => ({ aisle: 1 }) });
    const page = await who.open("specimens", 1);
    expect(JSON.stringify([page.view, await who.list("specimens", "sort=-shelf.name&size=1")])).not.toContain(
      "Vault",
    );
    expect([
      await names(who, "q=vault"),
      await names(who, "q=open"),
      await names(who, "shelf.aisle=2"),
    ]).toEqual(["", "B", "AB"]);
    expect((await (await who.open("specimens", 2)).submit({ specimen: { shelf: 2 } })).status).toBe(
      "invalid",
    );
    expect(
      (await page.submit({ specimen: { count: 4713 } })).outcome.records.specimen.shelfId.toFixed(),
    ).toBe("2");
  });

  test("checks a section's record under its own model's rules", async () => {
    const who = as(all, undefined, { read: true });
    await (await who.open("specimens", 2)).submit({ plaque: { name: "New" } });
    await (await who.open("specimens", 1)).submit({ plaque: { name: "" } });
    expect(await db.plaque.findMany()).toMatchObject([{ name: "Brassy" }]);
  });

  test("by row allows writing some records and not others", async () => {
    const some = () => ({ name: "B" });
    const who = as({ read: true, create: some, update: some, delete: some });
    expect([
      (await who.open("specimens", 1)).field("specimen.name").seen,
      (await who.open("specimens", 2)).view.may.delete,
    ]).toEqual([undefined, true]);
    await expect(deleteRecord(who.context, who.resource("specimens"), "1")).rejects.toThrow(
      "does not let you delete",
    );
    expect((await (await who.open("specimens")).submit({ specimen: { name: "C" } })).status).toBe("invalid");
  });

  test("keeps a write from moving a record out of reach, unless it allows handing over", async () => {
    const grant = { read: () => ({ count: { lt: 10 } }), update: true };
    const page = await as(grant).open("specimens", 2);
    expect((await page.submit({ specimen: { count: 11 } })).errors).toEqual({
      "specimen.count": expect.stringContaining("out of your reach"),
    });
    // The save goes through, and then there is no page to show.
    await expect(
      (await as({ ...grant, handOver: true }).open("specimens", 2)).submit({ specimen: { count: 11 } }),
    ).rejects.toThrow(NotFound);
    expect((await db.specimen.findUnique({ where: { id: 2 } }))!.count).toBe(11);
  });

  test("for a role that does not exist is refused at start", () => {
    expect(() => declare(resource("Shelf", { access: { membr: { read: true } } }))).toThrow(
      'no role "membr"',
    );
  });
});
