import fc from "fast-check";
import sharp from "sharp";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { schema } from "../../generated/staple/schema";
import { driver, openApplication } from "../../../test/support/engine";
import { transfer } from "../../../test/support/transfer";
import { action, createAdmin, plainField, resource, submitForm } from "../../engine";
import { createAdmin as createCoreAdmin } from "../../engine/create-admin";
import { readFile } from "../../engine/files/stored-files";
import { buildSubmission } from "../../engine/forms/read/build-submission";
import { fieldsOf } from "../../engine/forms/view-fields";
import { translate } from "../../engine/i18n/translate";
import { prepareBulk } from "../../engine/lists/actions/bulk-form";
import type { Plugin } from "../../engine/plugin";
import { erase } from "../../engine/trash/erase";
import { restore } from "../../engine/trash/restore";
import { deleteRecord } from "../../engine/writes/delete-record";
import { removeRecord, writeRecord } from "../api/operations";
import { runRecordAction } from "../api/run-action";
import { createToken, userOfToken } from "../api/tokens";
import { prepareMerge } from "../merge/merge";
import { viewNotifications } from "../notifications/view-notifications";
import { previewPlugin } from "../preview";
import { PREVIEWED } from "../preview/view";
import { moveRecord } from "../reorder/move-record";
import { undoChange } from "../undo/undo-change";
import { approveProposal, declineProposal, withdrawProposal } from "./decide";
import { readProposal } from "./describe";
import { submitProposalForm, viewProposalForm } from "./edit";
import { listProposals } from "./list-proposals";
import { warnOfWaiting } from "./notices";
import { reviewProposal } from "./review";
import { requireProposal } from "./reviewers";
import { sweepProposals } from "./upkeep";

const app = await openApplication();
const { db } = app;

const ALL = { read: true, create: true, update: true, delete: true };
const everyRole = { clerk: ALL, agent: ALL, viewer: ALL };

// A clerk proposes everything, an agent only birth dates and addresses, and making a member needs two people.
function declare(changes: object = {}, plugins: Plugin[] = []) {
  const people = resource("Person", {
    form: (section) => ({
      person: section.own(["name", "birthDate", "status", "isMember"]),
      bio: section.one("bio", ["text", "image"], { optional: true }),
      addresses: section.rows("addresses", ["label", "street", "city", "postalCode"]),
    }),
    merge: true,
    actions: {
      rename: action("Person", {
        label: "Rename",
        fields: [plainField("name", "text", { required: true })],
        run: ({ values }) => ({ person: { name: values.name } }),
      }),
    },
    access: {
      clerk: { ...ALL, needsApproval: true },
      agent: { ...ALL, needsApproval: ["birthDate", "addresses"] },
      viewer: { ...ALL, read: () => ({ status: { not: "AWAY" } }), readOnly: ["birthDate"] },
    },
    approval: { when: ({ record, before }) => record?.isMember === true && !before?.isMember },
    ...changes,
  });
  const districtTypes = resource("DistrictType", {
    access: everyRole,
    afterSave: async ({ write }) => void (await write.create("Person", { name: "From a hook" })),
  });
  const parts = [
    resource("Address", { list: { position: "position" }, access: everyRole }),
    resource("Bio", { pages: false, access: everyRole }),
  ];
  const roles = { clerk: "Clerk", agent: "Agent", viewer: "Viewer" };
  return createAdmin({
    schema,
    roles,
    plugins,
    notifications: true,
    resources: [people, districtTypes, ...parts],
  });
}

type Driver = ReturnType<typeof driver>;

const admin = declare();
const boss = driver(admin, db);
async function addUser(name: string, role: string): Promise<Driver> {
  const email = `${name}@example.com`.toLowerCase();
  const { id } = await db.stapleUser.create({ data: { email, role, profile: { create: { name } } } });
  return boss.as({ id, email, name, role });
}
const clerk = await addUser("Clara", "clerk");
const agent = await addUser("Agnes", "agent");
const viewer = await addUser("Victor", "viewer");
const second = await addUser("Grace", "admin");

const HOME = { label: "Home", street: "1 Elm St", city: "Boston", postalCode: "02108" };

beforeEach(async () => {
  const own = ["Proposal", "Edit", "Notification", "Trash", "Mail"].map((name) => `staple."Staple${name}"`);
  await db.$executeRawUnsafe(`TRUNCATE "Person", ${own} RESTART IDENTITY CASCADE`);
  await db.person.create({ data: { name: "Ada", addresses: { create: HOME } } });
});

const ada = () => db.person.findUniqueOrThrow({ where: { id: 1 }, include: { addresses: true } });

async function propose(who: Driver, values: object, key: number | null = 1): Promise<number> {
  const { outcome, errors } = await (await who.open("people", key)).submit(values);
  expect([outcome.status, errors]).toEqual(["proposed", {}]);
  return outcome.proposal.id;
}

async function review({ context }: Driver, id: number) {
  const { problem, ...rest } = await reviewProposal(context, await requireProposal(context, id));
  return { ...rest, problem: problem && translate(problem, context.user) };
}

async function approve(who: Driver, id: number) {
  return approveProposal(who.context, id, (await review(who, id)).checksum ?? "");
}

async function edit({ context }: Driver, id: number, values: object) {
  const proposal = await requireProposal(context, id);
  const view = await viewProposalForm(context, proposal);
  const outcome = await submitProposalForm(
    context,
    proposal,
    proposal.revision,
    buildSubmission(values, { view }),
  );
  return {
    outcome,
    textOf: (name: string) => fieldsOf(view.sections).find((each) => each.name === name)?.text,
  };
}

const request = (json: object) => ({ json, query: new URLSearchParams(), idempotencyKey: null });

test("a form of several models waits, and is saved whole under both names", async () => {
  const page = await clerk.open("people");
  expect(page.view.notice).toBe("Saving sends your changes for approval.");
  expect((await page.submit({ person: { name: "" } })).status).toBe("invalid");

  const data = page.data({ person: { name: "Bob" }, addresses: [HOME] });
  const [one, other] = await Promise.all([page.send(data), page.send(data)]);
  expect([one.outcome.proposal, other.outcome.proposal]).toEqual(
    Array(2).fill({ id: expect.any(Number), url: expect.stringContaining("/admin/proposals?id=") }),
  );
  const { id } = one.outcome.proposal;
  expect([await db.stapleProposal.count(), await db.person.count(), await db.stapleEdit.count()]).toEqual([
    1, 1, 0,
  ]);
  expect(await viewNotifications(boss.context)).toMatchObject([{ title: "New person" }]);
  expect(await viewNotifications(agent.context)).toEqual([]);

  const { summary, checksum = "" } = await review(boss, id);
  expect(summary?.groups.map(({ model }) => model)).toEqual(["Person", "Address"]);
  const results = await Promise.allSettled(
    [boss, second].map(({ context }) => approveProposal(context, id, checksum)),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);

  const [bob, ...more] = await db.person.findMany({ where: { name: "Bob" }, include: { addresses: true } });
  expect([bob, more]).toMatchObject([{ id: 2, addresses: [HOME] }, []]);
  expect(await db.stapleEdit.findMany()).toMatchObject(
    Array(2).fill({ userName: "Clara", approverName: expect.stringMatching(/Tester|Grace/) }),
  );
  expect(await viewNotifications(second.context)).toEqual([]);
  expect(await readProposal(clerk.context, id)).toMatchObject({ state: "approved", key: String(bob?.id) });
  expect(await viewNotifications(clerk.context)).toMatchObject([{ message: "Your proposal was approved" }]);
});

test("after a lost answer, the page learns whether it was proposed, and proposes nothing by asking", async () => {
  const page = await clerk.open("people", 1);
  const data = page.data({ person: { name: "Ada L." } });
  const probe = page.data({ person: { name: "Ada L." }, _probe: "1" });
  const statuses = [];
  for (const sent of [probe, data, probe]) statuses.push((await page.send(sent)).status);
  expect([statuses, await db.stapleProposal.count()]).toEqual([["edited", "proposed", "proposed"], 1]);
});

test("approving stores what a direct save would, also after a reviewer in another language has saved its form", async () => {
  const text = fc.stringMatching(/^[a-z0-9][a-z0-9 .,/]{0,8}[a-z0-9]$/);
  const values = fc.record({
    person: fc.record(
      {
        name: text,
        birthDate: fc
          .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 12 }))
          .map((parts) => `${parts.join("/")}/1990`),
        status: fc.constantFrom("BUSY", "AWAY"),
      },
      { requiredKeys: ["name"] },
    ),
    addresses: fc.array(fc.record({ label: text, street: text, city: text, postalCode: text }), {
      maxLength: 2,
    }),
  });
  const locale = fc.record({
    language: fc.constantFrom("en", "de", "ja", "ar"),
    dateOrder: fc.constantFrom("DMY" as const, "MDY" as const),
  });
  const stored = (id: number) =>
    db.person.findUnique({
      where: { id },
      omit: { id: true },
      include: { addresses: { omit: { id: true, personId: true }, orderBy: { position: "asc" } } },
    });
  const person = { name: "Ada", addresses: { create: HOME } };
  await fc.assert(
    fc.asyncProperty(values, locale, locale, fc.boolean(), async (given, own, other, isEdited) => {
      const typed = structuredClone(given);
      const [direct, proposed] = [
        await db.person.create({ data: person }),
        await db.person.create({ data: person }),
      ];
      const { status } = await (await boss.as(own).open("people", direct.id)).submit(typed);
      fc.pre(status === "saved");
      const id = await propose(clerk.as(own), typed, proposed.id);
      if (isEdited) await edit(boss.as(other), id, {});
      await approve(boss.as(other), id);
      expect(await stored(proposed.id)).toEqual(await stored(direct.id));
    }),
    { numRuns: 8, seed: 32 },
  );
});

test("only the named fields and sections need approval, wherever they are edited", async () => {
  const page = await agent.open("people", 1);
  expect(page.view.notice).toContain("“Birth date” and “Addresses”");
  expect((await page.submit({ person: { name: "Ada L." } })).status).toBe("saved");
  expect((await (await agent.open("people")).submit({ person: { name: "Bob" } })).status).toBe("saved");
  await propose(agent, { person: { name: "Eve", birthDate: "2000-01-02" } }, null);
  await propose(agent, { addresses: { 1: { city: "Salem" } } });
  expect((await (await agent.open("addresses", 1)).submit({ address: { city: "Salem" } })).status).toBe(
    "proposed",
  );
  expect(await warnOfWaiting(viewer.context, boss.resource("people").model, "1")).toEqual([
    "A proposal for this record waits for approval.",
  ]);
});

test("a section's button proposes that section, and the rest stays typed", async () => {
  const values = { person: { name: "Ada L." }, addresses: { 1: { city: "Salem" } } };
  const page = await (await clerk.open("people", 1)).submit(values, "save_addresses");
  expect([page.outcome.unsaved, page.field("person.name").text]).toEqual([["person"], "Ada L."]);
  expect((await page.outcome.view()).saved.saved).toEqual([]);
  await approve(boss, page.outcome.proposal.id);
  expect(await ada()).toMatchObject({ name: "Ada", addresses: [{ city: "Salem" }] });
});

test("a rule holds for an administrator too, who can neither approve their own nor what they edited", async () => {
  const id = await propose(boss, { person: { isMember: true } });
  await expect(approve(boss, id)).rejects.toThrow("Someone else must review");
  await edit(second, id, { person: { name: "Ada L." } });
  await expect(approve(second, id)).rejects.toThrow("another reviewer must approve");
  await approve(agent, id);
  expect(await ada()).toMatchObject({ name: "Ada L.", isMember: true });
});

test("nothing gets round it", async () => {
  const { context } = clerk;
  const people = boss.resource("people");
  const refusal = /needs approval, and cannot be proposed here/;
  const errorsOf = async (form: any, values: object) =>
    JSON.stringify((await (await submitForm(context, form, buildSubmission(values))).view()).errors);
  const { id } = await db.person.create({ data: { name: "Ada" } });

  for (const [name, values] of [
    ["rename", { values: { name: "X" } }],
    ["delete", {}],
  ] as const) {
    const bulk = await prepareBulk(context, people, {
      action: name,
      searchParams: new URLSearchParams(),
      keys: null,
    });
    expect(await errorsOf(bulk.form(bulk.checksum), values)).toMatch(refusal);
  }
  const merge = await prepareMerge(context, people, "1", String(id));
  expect(await errorsOf(merge.form(merge.checksum), {})).toMatch(refusal);

  const imported = transfer(clerk).bringIn("people", "Name\nBob");
  expect(await imported.then(JSON.stringify, String)).toMatch(refusal);
  await db.address.create({ data: { ...HOME, label: "Work", personId: 1, position: 1 } });
  const move = { key: "1", side: "after", target: "2", previous: "", next: "2", position: "0" } as const;
  await expect(
    moveRecord(agent.context, boss.resource("addresses"), new URLSearchParams(), move),
  ).rejects.toThrow(refusal);

  const gone = await db.person.create({ data: { name: "Gone" } });
  const { change } = await deleteRecord(boss.context, people, String(gone.id));
  await expect(restore(boss.as({ onlyProposes: true }).context, { change })).rejects.toThrow(refusal);

  const hooked = await (await clerk.open("district-types")).submit({ districtType: { name: "Ward" } });
  expect(hooked.status).toBe("proposed");
  expect([
    await db.districtType.count(),
    await db.person.count({ where: { name: "Ada" } }),
    await db.person.count(),
  ]).toEqual([0, 2, 2]);
});

test("an undo needs the same approval, and an approved change can be undone", async () => {
  const id = await propose(clerk, { person: { name: "Ada L." } });
  await approve(boss, id);
  const change = (await requireProposal(boss.context, id)).change!;
  await expect(undoChange(clerk.context, change)).rejects.toThrow("only an administrator");
  await expect(undoChange(boss.as({ onlyProposes: true }).context, change)).rejects.toThrow(
    "may only propose",
  );
  await undoChange(boss.context, change);
  expect((await ada()).name).toBe("Ada");
});

test("a proposal can be previewed first, which proposes nothing", async () => {
  const previewing = driver(declare({ preview: "required" }, [previewPlugin()]), db, clerk.context.user);
  const page = await (await previewing.open("people", 1)).submit({ person: { name: "Ada L." } });
  expect([page.view.preview?.summary.groups.length, await db.stapleProposal.count()]).toEqual([1, 0]);
  expect(page.view.preview?.summary.remarks).toEqual(["Saving sends your changes for approval."]);
  const { outcome } = await page.submit({ [PREVIEWED]: page.view.preview?.proof });
  expect([outcome.status, (await ada()).name]).toEqual(["proposed", "Ada"]);
  await approve(previewing.as(boss.context.user), outcome.proposal.id);
  expect((await ada()).name).toBe("Ada L.");
});

test("a hook learns that a proposed save is a dry run, as soon as that is known", async () => {
  const seen: boolean[] = [];
  const note = ({ isDryRun }: any) => void seen.push(isDryRun);
  const noting = driver(declare({ beforeSave: note, afterSave: note }), db);
  await propose(noting.as(clerk.context.user), { person: { name: "Ada L." } });
  const rename = { ...request({ name: "B" }), key: "1", name: "rename" };
  await runRecordAction(noting.as(clerk.context.user).context, noting.resource("people"), rename);
  expect(seen.splice(0)).toEqual([true, true, true, true]);
  const id = await propose(noting, { person: { isMember: true } });
  expect(seen.splice(0)).toEqual([false, true]);
  await approve(noting.as(second.context.user), id);
  expect(seen.filter((isDryRun) => !isDryRun)).toHaveLength(2);
});

describe("at approval", () => {
  test("a colleague's edit of the same field is a conflict, and of another is kept", async () => {
    const name = await propose(clerk, { person: { name: "Ada L." } });
    const status = await propose(clerk, { person: { status: "BUSY" } });
    await db.person.update({ where: { id: 1 }, data: { name: "Augusta" } });
    await expect(approve(boss, name)).rejects.toThrow("someone has changed: Name");
    expect((await review(boss, name)).summary.groups[0].records[0].fields).toMatchObject([
      { old: "Augusta", now: "Ada L." },
    ]);
    await approve(boss, status);
    expect(await ada()).toMatchObject({ name: "Augusta", status: "BUSY" });
    expect((await edit(boss, name, {})).outcome.status).toBe("invalid");
  });

  test("it must be what the reviewer saw", async () => {
    const id = await propose(clerk, { person: { name: "Ada L." } });
    const { checksum = "" } = await review(boss, id);
    await edit(clerk, id, { person: { name: "Mallory" } });
    await expect(approveProposal(boss.context, id, checksum)).rejects.toThrow("has changed since");

    const { proposal } = await deleteRecord(clerk.context, boss.resource("people"), "1");
    const seen = await review(boss, proposal!.id);
    await db.person.update({ where: { id: 1 }, data: { status: "BUSY" } });
    await expect(approveProposal(boss.context, proposal!.id, seen.checksum!)).rejects.toThrow(
      "has changed since",
    );
    expect((await ada()).name).toBe("Ada");
  });

  test("the proposer's present rights and today's declaration count", async () => {
    const id = await propose(agent, { person: { birthDate: "2000-01-02" } });
    const where = { id: agent.context.user.id };
    await db.stapleUser.update({ where, data: { role: "viewer" } });
    expect((await review(boss, id)).problem).toContain("Agnes may not change");
    await db.stapleUser.update({ where, data: { role: "agent", active: false } });
    expect((await review(boss, id)).problem).toContain("no longer has access");
    await db.stapleUser.update({ where, data: { active: true } });

    const later = driver(
      declare({ form: (section: any) => ({ person: section.own(["name"]) }), access: {} }),
      db,
    );
    await expect(approve(later, id)).rejects.toThrow("no longer in the form");
    await declineProposal(later.context, id, "The field is gone.");
  });

  test("another number than the one shown is not approved", async () => {
    let position = 1;
    const moving = driver(
      declare({ afterSave: ({ write }: any) => write.update("Address", { id: 1 }, { position }) }),
      db,
    );
    const id = await propose(moving.as(clerk.context.user), { person: { name: "Ada L." } });
    const { checksum = "" } = await review(moving, id);
    position = 2;
    await expect(approveProposal(moving.context, id, checksum)).rejects.toThrow("has changed since");
    expect(await ada()).toMatchObject({ name: "Ada", addresses: [{ position: 0 }] });
    await approve(moving, id);
  });

  test("a merged record is named as that", async () => {
    const id = await propose(clerk, { person: { status: "BUSY" } });
    const other = await db.person.create({ data: { name: "Ada" } });
    const merge = await prepareMerge(boss.context, boss.resource("people"), String(other.id), "1");
    await submitForm(boss.context, merge.form(merge.checksum), buildSubmission({}));
    expect((await review(boss, id)).problem).toBe("This record was merged into another.");
  });

  test("a date keeps its meaning for a reviewer who writes dates otherwise", async () => {
    const american = clerk.as({ dateOrder: "MDY", timeZone: "America/New_York" });
    const german = boss.as({ language: "de" });
    const id = await propose(american, { person: { birthDate: "01/02/2000" } });
    await edit(german, id, { person: { name: "Ada L." } });
    await approve(german, id);
    expect(await ada()).toMatchObject({ name: "Ada L.", birthDate: new Date("2000-01-02") });

    const relative = await propose(clerk, { person: { birthDate: "yesterday" } });
    expect(JSON.stringify(await db.stapleProposal.findUnique({ where: { id: relative } }))).not.toContain(
      "yesterday",
    );
  });
});

test("a reviewer must be able to see and make the change", async () => {
  const name = await propose(clerk, { person: { name: "Ada L." } });
  const date = await propose(clerk, { person: { birthDate: "2000-01-02" } });
  const hidden = await propose(clerk, { person: { name: "Secret", status: "AWAY" } }, null);
  for (const who of [viewer, agent]) {
    await expect(approve(who, date)).rejects.toThrow("cannot review");
    await expect(declineProposal(who.context, date, "No")).rejects.toThrow("cannot review");
  }
  expect((await review(viewer, hidden)).summary).toBeUndefined();
  await expect(edit(viewer, hidden, {})).rejects.toThrow("cannot review");
  await expect(readProposal(clerk.as({ id: 99 }).context, name)).rejects.toThrow("no such proposal");

  const named = driver(declare({ approval: { reviewers: ["agent"] } }), db);
  await expect(approve(named.as(viewer.context.user), name)).rejects.toThrow("no such proposal");
  await approve(named.as(agent.context.user), date);

  await db.person.update({ where: { id: 1 }, data: { status: "AWAY" } });
  expect((await listProposals(viewer.context)).items.map(({ title }) => title)).toEqual(["New person"]);
});

test("after a decline the proposer gets back what they typed, and proposes it again", async () => {
  const id = await propose(clerk, { person: { name: "Bob" }, addresses: [HOME] }, null);
  await edit(boss, id, { person: { name: "Robert" } });
  await expect(declineProposal(boss.context, id, " ")).rejects.toThrow("Give a reason");
  await expect(withdrawProposal(boss.context, id)).rejects.toThrow();
  await declineProposal(boss.context, id, "Which Bob?");
  expect(await readProposal(clerk.context, id)).toMatchObject({ state: "declined", reason: "Which Bob?" });

  const { outcome, textOf } = await edit(clerk, id, { person: { name: "Bob Brown" } });
  expect([textOf("person.name"), textOf("addresses.new-1.street")]).toEqual(["Bob", HOME.street]);
  const again = (outcome as any).proposal.id;
  await withdrawProposal(clerk.context, again);
  await expect(approve(boss, again)).rejects.toThrow("no longer waits");
});

test("an upload lasts as long as its proposal, and only reviewers can open it", async () => {
  const png = await sharp({ create: { width: 2, height: 2, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const id = await propose(clerk, {
    bio: { text: "Hello", image: new File([new Uint8Array(png)], "a.png") },
  });
  const [file = ""] = (await requireProposal(boss.context, id)).files;
  await db.stapleFile.updateMany({ data: { keepUntil: new Date(Date.now() + 3_600_000) } });
  await sweepProposals(db as any);
  expect((await db.stapleFile.findFirstOrThrow()).keepUntil.getTime()).toBeGreaterThan(
    Date.now() + 7 * 86_400_000,
  );
  expect((await readFile(boss.context, file, false)).name).toMatch(/^a\./);
  await expect(readFile(clerk.as({ id: 99 }).context, file, false)).rejects.toThrow("no such file");
  await approve(viewer, id);
  expect(await db.bio.findMany()).toMatchObject([{ imageId: file }]);
});

test("erasing a record or a user leaves nothing of them", async () => {
  async function eraseRecord(name: string, id: number) {
    const { change } = await deleteRecord(boss.context, boss.resource(name), String(id));
    await erase(boss.context, { change });
  }
  const temporary = await addUser("Temp", "admin");
  await approve(temporary, await propose(clerk, { person: { status: "BUSY" } }));
  await eraseRecord("users", temporary.context.user.id);
  expect(await db.stapleEdit.findMany({ where: { model: "Person" } })).toMatchObject([
    { approverName: "An erased user" },
  ]);

  await (await agent.open("addresses", 1)).submit({ address: { city: "Salem" } });
  await eraseRecord("people", 1);
  expect(await db.stapleProposal.count()).toBe(0);
});

describe("a token that proposes", async () => {
  const user = (await userOfToken(db, await createToken(second.context, "Assistant", { kind: "propose" })))!;
  const context = { ...boss.context, user };
  const people = boss.resource("people");

  test("has its saves, actions and deletes held back, each once", async () => {
    const write = { ...request({ person: { status: "BUSY" } }), key: "1", idempotencyKey: "one" };
    const proposals = async (): Promise<any[]> => [
      await writeRecord(context, people, write),
      await runRecordAction(context, people, {
        ...request({ name: "Ada L." }),
        key: "1",
        name: "rename",
        idempotencyKey: "two",
      }),
      await removeRecord(context, people, "1", null),
    ];
    const first = await proposals();
    expect(await proposals()).toEqual(first);
    expect(
      await writeRecord(context, people, { ...request({ person: { name: "Ada" } }), key: "1" }),
    ).toMatchObject({ key: "1" });
    expect([await ada(), await db.stapleProposal.count()]).toMatchObject([
      { name: "Ada", status: "AVAILABLE" },
      3,
    ]);

    await expect(approve(second, first[0].proposal.id)).rejects.toThrow("Someone else must review");
    for (const { proposal } of first) await approve(boss, proposal.id);
    expect(
      await db.stapleEdit.findMany({ where: { model: "Person" }, orderBy: { id: "asc" } }),
    ).toMatchObject(
      ["CHANGED", "CHANGED", "DELETED"].map((done) => ({
        action: done,
        userName: "Grace",
        token: "Assistant",
        approverName: "Tester",
      })),
    );
  });

  test("overwrites nothing that was changed after it proposed", async () => {
    const answers: any[] = [
      await writeRecord(context, people, { ...request({ person: { name: "A" } }), key: "1" }),
      await runRecordAction(context, people, { ...request({ name: "B" }), key: "1", name: "rename" }),
    ];
    await (await viewer.open("people", 1)).submit({ person: { name: "Augusta" } });
    for (const { proposal } of answers) await expect(approve(boss, proposal.id)).rejects.toThrow(/name/i);
    await edit(boss, answers[1].proposal.id, {});
    await approve(boss, answers[1].proposal.id);
    expect((await ada()).name).toBe("B");
  });

  test("sends nothing until then, in an application that declares no approval", async () => {
    vi.stubEnv("SMTP_URL", "smtp://127.0.0.1:1");
    vi.stubEnv("MAIL_FROM", "desk@example.com");
    const { id } = await db.ticket.create({
      data: { title: "No light", customer: { create: { name: "Cy", email: "cy@example.com" } } },
    });
    const reply = { ...request({ reply: { html: "<p>Fixed.</p>" } }), key: String(id) };
    const answer: any = await writeRecord({ ...app.context, user }, app.resource("tickets"), reply);
    const toCustomer = () => db.stapleMail.count({ where: { to: "cy@example.com" } });
    expect(await toCustomer()).toBe(0);
    const { checksum = "" } = await review(app, answer.proposal.id);
    await db.customer.updateMany({ data: { email: "other@example.com" } });
    await expect(approveProposal(app.context, answer.proposal.id, checksum)).rejects.toThrow(
      "has changed since",
    );
    await db.customer.updateMany({ data: { email: "cy@example.com" } });
    await approve(app, answer.proposal.id);
    expect(await toCustomer()).toBe(1);
    vi.unstubAllEnvs();
  });

  test("stores no password", async () => {
    const users = resource("StapleUser", { form: (section) => ({ user: section.own(["passwordHash"]) }) });
    const page = await driver(createAdmin({ schema, resources: [users] }), db, user).open("users", 1);
    await expect(page.submit({ user: { passwordHash: "a long password" } })).rejects.toThrow(
      "cannot hold a secret",
    );
  });

  test("only reads without the plugin, where a grant that needs it is refused", async () => {
    const core = driver(createCoreAdmin({ schema, resources: [resource("Person")] }), db, user);
    await expect(deleteRecord(core.context, core.resource("people"), "1")).rejects.toThrow(
      "does not let you",
    );
    const resources = [resource("Person", { access: { clerk: { ...ALL, needsApproval: true } } })];
    expect(() => createCoreAdmin({ schema, roles: { clerk: "Clerk" }, resources })).toThrow("needsApproval");
  });
});

test("a misspelt name is refused at start", () => {
  expect(() => declare({ access: { clerk: { needsApproval: ["nmae"] } } })).toThrow("nmae");
  expect(() => declare({ approval: { reviewers: ["boss"] } })).toThrow('no role "boss"');
});
