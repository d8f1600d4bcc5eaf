// Random operations, colleagues' edits and undos. The oracle knows nothing of the history: it compares the tables.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../lib/engine";
import { summarizeChange } from "../lib/plugins/changes/summarize-change";
import { previewUndo, undoChange } from "../lib/plugins/undo";
import { openHelpDesk } from "./support/help-desk";
import { Invalid, operationsOf } from "./support/undo";

const desk = await openHelpDesk();
const { context } = desk;
const db: any = desk.db;

const TABLES = "Customer CustomerAddress Ticket Note Message Tag Category Person Address Bio Email".split(
  " ",
);
/** The column by which a row without pages belongs to another. */
const OWNERS: Record<string, [string, string]> = {
  CustomerAddress: ["Customer", "customerId"],
  Note: ["Ticket", "ticketId"],
  Message: ["Ticket", "ticketId"],
  Address: ["Person", "personId"],
  Bio: ["Person", "personId"],
  Email: ["Person", "personId"],
};

/** Each value by "Ticket 3 title", and each link by "Ticket 3 tags 7". */
type Cells = Map<string, string>;

async function readCells(): Promise<Cells> {
  const rows = await db.$queryRawUnsafe(
    `${TABLES.map((name) => `SELECT '${name} ' || id || ' ' || key AS cell, value::text FROM "${name}" t, jsonb_each(to_jsonb(t) - 'updatedAt')`).join(" UNION ALL ")}
     UNION ALL SELECT 'Ticket ' || "B" || ' tags ' || "A", 'true' FROM "_TagToTicket"`,
  );
  return new Map(rows.map(({ cell, value }: any) => [cell, value]));
}

const differing = (one: Cells, other: Cells): string[] =>
  [...new Set([...one.keys(), ...other.keys()])].filter((cell) => one.get(cell) !== other.get(cell));

type Who = ReturnType<typeof operationsOf>;

/** `dice` decides every choice. */
function randomOperations(dice: Iterator<number>) {
  let count = 0;
  const roll = (sides: number): number => dice.next().value % sides;
  const oneOf = <Item>(items: Item[]): Item => items[roll(items.length)]!;
  const some = <Item>(items: Item[]): Item[] => items.filter(() => roll(2) === 0);
  const someOf = (values: object): object => Object.fromEntries(some(Object.entries(values)));
  const ids = async (model: string, where = {}): Promise<number[]> =>
    (await db[model].findMany({ where, orderBy: { id: "asc" } })).map(({ id }: any) => id);
  const idOf = async (model: string): Promise<number> =>
    oneOf([...(await ids(model)).slice(-4), ...(await ids(model))]) ?? 0;
  // From few values, so that they clash.
  const email = (): string => `${oneOf([..."abcdefgh"])}@example.com`;
  const tag = (): string => oneOf(["red", "green", "blue", "pink", "grey", "teal"]);
  const fresh = (): string => `Text ${++count}`;
  const ticket = async () =>
    someOf({
      title: fresh(),
      priority: oneOf(["LOW", "NORMAL", "HIGH"]),
      status: oneOf(["OPEN", "SOLVED"]),
      reference: oneOf(["", "R1", "R2"]),
      category: (await idOf("category")) || null,
      tags: some(await ids("tag")),
    });
  const address = () => ({
    label: oneOf(["Home", "Work", "Cabin"]),
    street: fresh(),
    city: "C",
    postalCode: "1",
  });
  const pair = async (model: string): Promise<[number, number[]]> => [await idOf(model), [await idOf(model)]];

  const operations: ((who: Who) => Promise<string>)[] = [
    async (who) =>
      who.save("tickets", await idOf("ticket"), {
        ticket: await ticket(),
        ...someOf({ note: { body: fresh() } }),
      }),
    async (who) => who.save("tickets", await idOf("ticket"), { ticket: await ticket() }),
    async (who) =>
      who.save("tickets", null, {
        customer: { name: fresh(), email: email() },
        ticket: { title: fresh(), ...(await ticket()) },
        note: { body: fresh() },
      }),
    async (who) =>
      who.save("customers", await idOf("customer"), {
        customer: { name: fresh(), ...someOf({ email: email() }) },
      }),
    async (who) =>
      who.save("categories", await idOf("category"), {
        category: { parent: oneOf([null, await idOf("category")]) },
      }),
    async (who) => who.save("tags", oneOf([null, await idOf("tag")]), { tag: { name: tag() } }),
    async (who) => {
      const personId = await idOf("person");
      const rows = some(await ids("address", { personId })).map((id) => [
        id,
        oneOf([{ _remove: true }, address()]),
      ]);
      const addresses = { ...Object.fromEntries(rows), ...someOf({ new1: address() }) };
      return who.save("people", personId, {
        addresses,
        ...someOf({ bio: { text: fresh() }, email: { address: email() } }),
      });
    },
    async (who) => who.bulk("tickets", "close", some(await ids("ticket")), { note: fresh() }),
    async (who) => who.bulk("tickets", "delete", some((await ids("ticket")).slice(-3))),
    (who) => {
      const rows = [1, 2, 3].map(() => [oneOf(["R1", "R2", "", ""]), fresh(), "Cy", email(), tag()].join());
      return who.bringIn(
        "tickets",
        ["reference,title,customer.name,customer.email,tags", ...rows].join("\n"),
        { create: ["tags"] },
        "valid only",
      );
    },
    async (who) =>
      who.merge("customers", ...(await pair("customer")), someOf({ name: "other", email: "other" })),
    async (who) => who.merge("tickets", ...(await pair("ticket")), someOf({ title: "other" })),
    async (who) => {
      const [name, model] = oneOf([
        ["tags", "tag"],
        ["categories", "category"],
        ["people", "person"],
      ] as const);
      return who.merge(name, ...(await pair(model)));
    },
    async (who) => {
      const [name, model] = oneOf([
        ["tags", "tag"],
        ["categories", "category"],
        ["customers", "customer"],
        ["people", "person"],
      ] as const);
      return who.remove(name, await idOf(model));
    },
  ];
  return {
    roll,
    oneOf,
    /** Tries until one is accepted and writes something. */
    async run(who: Who): Promise<string> {
      for (;;) {
        const change = await oneOf(operations)(who).catch((error) =>
          error instanceof Refusal || error instanceof Invalid ? "" : Promise.reject(error),
        );
        if (change) return change;
      }
    },
    writeOutside: async () =>
      db.ticket.updateMany({ where: { id: await idOf("ticket") }, data: { title: fresh() } }),
  };
}

async function fill(): Promise<void> {
  await db.$executeRawUnsafe(`TRUNCATE "Tag", "Category", "Person" RESTART IDENTITY CASCADE`);
  for (const [index, name] of ["red", "green", "blue"].entries()) {
    await db.category.create({ data: { name, parentId: index || null } });
    const addresses = { create: { label: "Home", street: name, city: "C", postalCode: "1" } };
    await db.person.create({ data: { name, addresses, bio: { create: { text: name } } } });
    const customer = { create: { name, email: `${"abc"[index]}@example.com` } };
    const related = {
      tags: { create: { name } },
      notes: { create: { body: name } },
      category: { connect: { id: index + 1 } },
    };
    await db.ticket.create({ data: { title: name, customer, ...related } });
  }
}

interface Round {
  before: Cells;
  /** After the colleagues' edits. */
  present: Cells;
  undone: Cells;
  colleagues: Set<string>;
  /** By "Ticket 3", the names that the undo listed. An empty list is the whole record. */
  listed: Map<string, string[]>;
}

/** The cells that are neither as they would be without the operation, nor explained by what the undo listed. */
function unexplained({ before, present, undone, colleagues, listed }: Round): string[] {
  const exists = (cells: Cells, record: string): boolean => cells.has(`${record} id`);
  const isKept = (record: string, name?: string): boolean =>
    listed.get(record)?.length === 0 || Boolean(name && listed.get(record)?.includes(name));
  return [...new Set([...before.keys(), ...present.keys(), ...undone.keys()])].flatMap((cell) => {
    const [model = "", id, name = "", peer] = cell.split(" ");
    const record = `${model} ${id}`;
    const expected = (colleagues.has(cell) ? present : before).get(cell);
    const actual = undone.get(cell);
    if (actual === expected) return [];
    // What a colleague's delete took from a record is no reason to keep that record.
    if (!exists(before, record) && !exists(undone, record) && expected === "null") return [];
    const [owner, column] = OWNERS[model] ?? [];
    const ownerKey = present.get(`${record} ${column}`) ?? before.get(`${record} ${column}`);
    const whole = `${owner} ${ownerKey}`;
    const target = peer ? `Tag ${peer}` : name === "categoryId" ? `Category ${before.get(cell)}` : "";
    const isExplained =
      isKept(record, name) ||
      isKept(whole) ||
      isKept(target) ||
      (peer !== undefined && !(exists(undone, record) && exists(undone, target)));
    return isExplained && actual === present.get(cell) ? [] : `${cell}: ${actual}, not ${expected}`;
  });
}

const SEEDS = Array.from({ length: Number(process.env.STAPLE_WALKS ?? 3) }, (_, index) => index + 1);
const ROUNDS = 12;

test.for(SEEDS)(
  "an undo leaves the data as it would be without the operation, with seed %i",
  { timeout: 120_000 },
  async (seed) => {
    await fill();
    const random = randomOperations(fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 }).values());
    const me = operationsOf(desk);
    const grace = operationsOf(await desk.addUser("Grace", "admin"));
    const past: string[] = [];

    for (let round = 0; round < ROUNDS; round++) {
      const before = await readCells();
      const earlier = random.roll(3) === 0 && random.oneOf(past);
      const redo =
        earlier &&
        (await undoChange(context, earlier).catch((error) =>
          error instanceof Refusal ? null : Promise.reject(error),
        ));
      const change = redo ? redo.change : await random.run(me);

      let present = await readCells();
      const colleagues = new Set<string>();
      for (let steps = random.roll(4); steps > 0; steps--) {
        const kind = random.roll(6);
        if (kind === 0) await random.writeOutside();
        else if (kind === 1) await grace.undo(await random.run(grace));
        else past.push(await random.run(grace));
        const next = await readCells();
        if (kind === 1) expect(differing(present, next), `round ${round}, undone at once`).toEqual([]);
        for (const cell of differing(present, next)) colleagues.add(cell);
        present = next;
      }

      const preview = await previewUndo(context, change, { keptSize: Infinity }).catch((error) => {
        if (colleagues.size === 0 || !/merge can be undone only as a whole/.test(error.message)) throw error;
      });
      expect(differing(present, await readCells()), "a preview stores nothing").toEqual([]);
      if (!preview) continue;
      if (preview.isPossible) {
        const undo = await undoChange(context, change, { checksum: preview.checksum });
        const counts = ({ groups }: typeof preview.summary) =>
          groups.map(({ label, actionLabel }) => label + actionLabel);
        expect(counts(await summarizeChange(context, undo.change))).toEqual(counts(preview.summary));
        past.push(undo.change);
      }

      const { records } = preview.kept;
      const listed = new Map(
        records.map(({ model, key, parts }) => [`${model} ${key}`, parts.flatMap(({ names }) => names)]),
      );
      const undone = await readCells();
      expect(unexplained({ before, present, undone, colleagues, listed }), `round ${round}`).toEqual([]);
      // Nothing is listed without a cause.
      if (colleagues.size === 0) expect(records, `round ${round}`).toEqual([]);
      for (const { model, key, parts } of records)
        for (const { names } of parts.filter(({ reason }) => /^Changed by|no entry/.test(reason)))
          for (const name of names)
            expect(
              [...colleagues].some((cell) => cell.startsWith(`${model} ${key} ${name}`)),
              `${model} ${key} ${name}`,
            ).toBe(true);
    }
  },
);
