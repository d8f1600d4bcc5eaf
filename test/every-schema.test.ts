// One story for every model of test/fixtures/every-feature. Each test leaves the rows for the next.
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { checkBackup } from "../lib/database/backup/check-backup";
import { restoreBackup } from "../lib/database/backup/restore-backup";
import { writeBackup } from "../lib/database/backup/write-backup";
import { readable } from "../lib/engine/access/readable";
import { draftOf } from "../lib/engine/drafts/draft";
import { viewHistory } from "../lib/engine/history/view-history";
import { strictListQuery } from "../lib/engine/lists/list-query";
import { toExactText } from "../lib/engine/model/exact-text";
import { encodeKey, keyOf } from "../lib/engine/model/keys";
import { parentsFirst } from "../lib/engine/model/lookup";
import type { Model } from "../lib/engine/model/metadata";
import { readPath, resolvePath, selectPaths } from "../lib/engine/model/paths";
import { transaction } from "../lib/engine/model/table";
import { Forbidden } from "../lib/engine/refusal";
import { restore } from "../lib/engine/trash/restore";
import { deleteRecord, previewDeletion } from "../lib/engine/writes/delete-record";
import { writeDrafts } from "../lib/engine/writes/write-drafts";
import { listRecords, readRecord, readWithEtag } from "../lib/plugins/api/operations";
import { askableFields, isRelation, subjectOf } from "../lib/plugins/conditions/askable";
import { conditionOf } from "../lib/plugins/conditions/clause";
import { operandOf, operatorsOf } from "../lib/plugins/conditions/operators";
import { toJson } from "../lib/plugins/conditions/to-json";
import { canReadInBulk, readInBulk } from "../lib/plugins/import-export/read-in-bulk";
import { emptyDatabaseUrl } from "./support/database";
import { contentOf } from "./support/database-content";
import { openEveryFeature } from "./support/every-feature";
import { insertedBothWays } from "./support/inserted-both-ways";
import { sampleRecords } from "./support/sample-records";
import { sampleTransfers } from "./support/sample-transfers";
import { temporaryFolder } from "./support/temporary-folder";

const modes = await Promise.all(
  (["foreignKeys", "prisma"] as const).map(async (mode) => [mode, await openEveryFeature(mode)] as const),
);

describe.each(modes)("with relationMode %s", (mode, app) => {
  const { db, context, resource, schema } = app;
  const { rowsOf, keysOf, sectionOf, typedValues, missingSamples, everything, danglingLinks } =
    sampleRecords(app);
  afterAll(() => db.$disconnect());

  const named = (models: Model[]) => models.map((model) => [model.name, model] as const);
  // The mode makes no difference to a model without relations.
  const isFirstMode = mode === "foreignKeys";
  const all = named(
    parentsFirst(app.models.filter(({ relations }) => isFirstMode || Object.keys(relations).length > 0)),
  );
  const creatable = all.filter(([, { may }]) => may.create);
  const writable = all.filter(([, { may }]) => may.update);
  const noQuery = new URLSearchParams();
  const state = async () => ({ rows: await everything(), edits: await db.stapleEdit.count() });

  async function save(model: Model, key: string | null, values: object, options = {}) {
    const page = await app.open(model.name, key, options);
    const { status, outcome, errors } = await page.submit({ [sectionOf(model).name]: values });
    expect({ status, errors }).toEqual({ status: expect.stringMatching(/saved|unchanged/), errors: {} });
    return outcome.key as string;
  }

  const { exported, imported, sendToApi } = sampleTransfers(app);

  test.each(creatable)("a new %s holds exactly what was typed", async (_, model) => {
    for (const index of [0, 1, 2]) {
      const values = await typedValues(model, index, { sparse: index === 2 });
      await save(model, null, values);
      expect(await missingSamples(model, Object.keys(values), index)).toEqual([]);
    }
    expect(await keysOf(model)).toHaveLength(3);
  });

  test.runIf(isFirstMode)("what is left as the form offers it takes the schema's defaults", async () => {
    const omit = { id: true, serial: true, createdAt: true, updatedAt: true };
    const typed = await db.preset.findFirst({ orderBy: { serial: "desc" }, omit });
    expect(toExactText(typed)).toBe(
      toExactText(await db.preset.create({ data: { name: typed.name }, omit })),
    );
  });

  test.runIf(isFirstMode)("a large batch stores and returns each column as Prisma does", async () => {
    const compared = new Set<string>();
    for (const [name, model] of creatable) {
      for (const { column, direct, prisma } of await insertedBothWays(app, model)) {
        expect.soft(direct, `${name}.${column.name}`).toEqual(prisma);
        compared.add(column.type);
      }
    }
    expect([...compared].sort()).toEqual(["BigInt", "Boolean", "DateTime", "Decimal", "Int", "String"]);
  });

  test.runIf(isFirstMode)("another program adds rows", () => app.runFile("foreign-rows.sql"));

  test("reading in bulk gives the values that Prisma gives, also through relations", async () => {
    const compared = new Set<string>();
    for (const [, model] of all) {
      const parents = Object.values(model.relations).filter(({ list }) => !list);
      const paths = [
        ...Object.keys(model.columns),
        ...parents.flatMap(({ name, model: other }) =>
          Object.keys(schema.models[other]!.columns).map((column) => `${name}.${column}`),
        ),
      ]
        .map((name) => resolvePath(schema, model, name))
        .filter((each) => canReadInBulk(context, each));
      const records = await readable(context, model).findMany({ select: selectPaths([], paths) });
      expect
        .soft([...(await readInBulk(context, model, records, paths))], model.name)
        .toEqual(records.map((record) => paths.map((each) => readPath(record, each))));
      if (records.length > 0)
        for (const { column, relations } of paths)
          compared.add(relations.length > 0 ? "related" : column.type);
    }
    expect([...compared]).toEqual(
      expect.arrayContaining(
        isFirstMode ? ["BigInt", "Boolean", "DateTime", "Decimal", "Int", "String", "related"] : ["related"],
      ),
    );
  });

  test("reading in bulk gives the linked records that Prisma gives, on both sides of a relation", async () => {
    const [one, other] = await db.user.findMany({ select: { id: true } });
    const setFollowed = (set: object[]) => db.user.update({ where: one, data: { follows: { set } } });
    await setFollowed([other]);
    const compared: string[] = [];
    for (const [, model] of all) {
      for (const relation of Object.values(model.relations).filter(({ links }) => links)) {
        const target = schema.models[relation.model]!;
        const path = { ...resolvePath(schema, target, target.key[0]!), start: model, relations: [relation] };
        const records = await readable(context, model).findMany({ select: selectPaths([], [path]) });
        const expected = records.map((record) => record[relation.name].map((peer) => peer[path.name]).sort());
        const found = [...(await readInBulk(context, model, records, [path]))];
        expect(found.map(([list]) => list.sort())).toEqual(expected);
        if (expected.flat().length > 0) compared.push(relation.name);
      }
    }
    await setFollowed([]);
    expect(compared).toEqual(expect.arrayContaining(["follows", "followers", "labels", "posts"]));
  });

  test("a backup of all that restores identically", async () => {
    const [file, copy] = [path.join(temporaryFolder(), "every.backup"), await emptyDatabaseUrl()];
    const sets = { staple: [], own: app.migrations };
    await writeBackup(app.url, sets, file);
    await restoreBackup(copy, await checkBackup(file, sets));
    expect(await contentOf(copy)).toEqual(await contentOf(app.url));
  });

  test.each(all)("%s pages through all its records in every order", async (name, model) => {
    const keys = (await keysOf(model)).sort();
    const sorts = resource(name).list.columns.flatMap((each) =>
      each.sortBy ? [each.name, `-${each.name}`] : [],
    );
    for (const sort of ["", ...sorts]) {
      const seen: string[] = [];
      for (let next: string | null = `size=2&sort=${sort}`; next && seen.length <= keys.length;) {
        const view: any = await app.list(name, next).catch((error) => expect.fail(`${sort}: ${error}`));
        expect(view.notices).toEqual([]);
        seen.push(...view.rows.map(([key]: string[]) => key));
        next = view.pages.next;
      }
      expect.soft(seen.sort(), `sorted by ${sort}`).toEqual(keys);
    }
  });

  test.each(all)("each filter of %s finds a record by its value", async (name, model) => {
    const rows = await rowsOf(model);
    await app.list(name, "q=new");
    for (const filter of resource(name).list.filters) {
      const relation = model.relations[filter.field!];
      const columns = relation?.from ?? [filter.field!];
      const finds = async (parameter: string, value: string, row?: any) => {
        const view = await app.list(
          name,
          new URLSearchParams({ [parameter]: value }).toString().replaceAll("?", "%3F"),
        );
        expect.soft(view.notices, parameter).toEqual([]);
        if (row)
          expect
            .soft(
              view.rows.map(([key]) => key),
              `${parameter}=${value}`,
            )
            .toContain(keyOf(model, row));
      };
      const row = rows.find((each) => columns.every((column) => each[column] != null && each[column] !== ""));
      const value = row?.[filter.field!];
      if (relation?.links) {
        const [peer] = await keysOf(schema.models[relation.model]!);
        await finds(filter.name, peer!);
      } else if (relation) await finds(filter.name, encodeKey(columns, row!), row);
      else if (value instanceof Date)
        await finds(`${filter.name}.from`, value.toISOString().slice(0, 10), row);
      else await finds(filter.name, toExactText(value), row);
      if (filter.controls.canBeEmpty && !relation?.links) {
        await finds(
          `${filter.name}.empty`,
          "true",
          rows.find((each) => each[columns[0]!] === null),
        );
      }
    }
  });

  test.each(all)(
    "conditions find a %s by each of its values, and the builder's all run",
    async (name, model) => {
      const subject = subjectOf(context, resource(name));
      const rows = await rowsOf(model);
      const found = async (where: object) => {
        const query = await strictListQuery(
          context,
          resource(name),
          new URLSearchParams({ _where: JSON.stringify(where) }),
        );
        return (await readable(context, model).findMany({ where: query.where, select: {} })).map((row) =>
          keyOf(model, row),
        );
      };
      for (const field of askableFields(subject)) {
        const row = rows.find((each) => [each[field.name] ?? []].flat().length > 0);
        const [value] = [row?.[field.name]].flat();
        const values =
          row && !isRelation(field) && field.type !== "other"
            ? [typeof value === "boolean" ? value : toExactText(value)]
            : [];
        if (values.length > 0 && value !== "") {
          const where = {
            [field.name]: model.columns[field.name]!.list ? { has: values[0] } : { in: values },
          };
          // A Date has no microseconds.
          if (!(value instanceof Date))
            expect.soft(await found(where), JSON.stringify(where)).toContain(keyOf(model, row));
        }
        for (const operator of operatorsOf(field)) {
          if (operandOf(operator) !== "none" && values.length === 0) continue;
          const where = toJson(conditionOf({ field, operator, values }));
          await found(where).catch((error) =>
            expect.soft(String(error).slice(-300), JSON.stringify(where)).toBe(""),
          );
        }
        if (operatorsOf(field).includes("empty")) {
          const sides = (["empty", "filled"] as const).map((operator) =>
            found(toJson(conditionOf({ field, operator, values: [] }))),
          );
          expect
            .soft((await Promise.all(sides)).flat(), `${field.name} is empty or not`)
            .toHaveLength(rows.length);
        }
      }
    },
  );

  test.each(writable)("saving a %s untouched changes nothing", async (_, model) => {
    const before = await state();
    for (const key of await keysOf(model)) await save(model, key, {});
    expect(await state()).toEqual(before);
  });

  describe.each(["csv", "xlsx"])("as %s", (format) => {
    test.each(all)("exporting %s and importing that changes nothing", async (_, model) => {
      const before = await state();
      const file = await exported(model, format);
      if (!model.may.create) return;
      expect((await imported(model, file)).unchanged).toBe((await keysOf(model)).length);
      expect(await state()).toEqual(before);
    });
  });

  test.each(all)("what the API says of a %s can be sent back, and changes nothing", async (name, model) => {
    const before = await state();
    const keys = await keysOf(model);
    expect((await listRecords(context, resource(name), noQuery)).data).toHaveLength(keys.length);
    for (const key of keys) {
      const { data, etag } = await readWithEtag(context, resource(name), key, noQuery);
      if (model.may.update) expect.soft(await sendToApi(model, key, data)).toEqual({ key, data, etag });
    }
    expect(await state()).toEqual(before);
  });

  test.each(writable)(
    "the API and an import each put back the values of an edited %s",
    async (name, model) => {
      const [key] = (await keysOf(model)) as [string];
      const stamps = Object.values(model.columns).filter(({ updatedAt }) => updatedAt);
      const read = () =>
        readRecord(
          context,
          resource(name),
          key,
          new URLSearchParams({ exclude: stamps.map((each) => each.name).join() }),
        );
      const [record, file] = [await read(), await exported(model, "csv")];
      const values = Object.entries(await typedValues(model, 3)).filter(
        ([field]) => model.columns[field] && !model.key.includes(field),
      );
      const ways = [
        () => sendToApi(model, key, record),
        ...(model.may.create ? [() => imported(model, file)] : []),
      ];
      for (const putBack of values.length > 0 ? ways : []) {
        await save(model, key, Object.fromEntries(values));
        expect(await read()).not.toEqual(record);
        await putBack();
        expect(await read()).toEqual(record);
      }
    },
  );

  test.each(writable)("deleting a %s and restoring it gives identical rows", async (name, model) => {
    const before = await everything();
    for (const key of await keysOf(model)) {
      if ((await previewDeletion(context, resource(name), key)).blockers.length > 0) {
        await expect(deleteRecord(context, resource(name), key)).rejects.toThrow("other records refer to it");
        continue;
      }
      const { change } = await deleteRecord(context, resource(name), key);
      expect(await keysOf(model)).not.toContain(key);
      expect(await danglingLinks()).toBe(0);
      await restore(context, { change });
      expect(await everything()).toEqual(before);
    }
  });

  test.each(writable)("an edit of a %s is stored, shown in its history and reverted", async (name, model) => {
    // The database rightly keeps the region of the others, which a shipment shares between them.
    const row = (await rowsOf(model)).at(["Order", "Depot"].includes(name) ? -1 : 0);
    const isPickedKey = (field: string) =>
      model.relations[field]?.from.some((each) => model.key.includes(each));
    const entries = Object.entries(await typedValues(model, 3)).filter(([field]) => !isPickedKey(field));
    const key = await save(model, keyOf(model, row!), Object.fromEntries(entries));
    expect(
      await missingSamples(
        model,
        entries.map(([field]) => field),
        3,
      ),
    ).toEqual([]);

    expect(await danglingLinks()).toBe(0);

    await viewHistory(context, resource(name), key);
    const { change } = await db.stapleEdit.findFirst({
      where: { model: name, key, action: "CHANGED" },
      orderBy: { id: "desc" },
    });
    const reverted = await save(model, key, {}, { revert: change });
    const now = (await rowsOf(model)).find((each) => keyOf(model, each) === reverted);
    // The history keeps no bytes.
    const kept = Object.values(model.columns).filter(({ type, updatedAt }) => type !== "Bytes" && !updatedAt);
    for (const column of kept) expect.soft(now![column.name], column.name).toEqual(row![column.name]);
    const stamps = Object.values(model.columns).filter(({ updatedAt }) => updatedAt);
    for (const stamp of stamps) expect(now![stamp.name]).not.toEqual(row![stamp.name]);
  });

  test("a change of many referred-to values at once reaches the records that refer to them", async () => {
    const User = schema.models.User!;
    const drafts = (await rowsOf(User)).map((row) => draftOf(User, row));
    for (const { values } of drafts) values.email = `${values.email}@example.com`;
    await transaction(db, (inner) => writeDrafts({ ...context, db: inner }, drafts));
    expect(await db.session.count({ where: { userEmail: { endsWith: "@example.com" } } })).toBe(3);
  });

  test("a change of one column of a foreign key is reverted", async () => {
    const { Order, Shipment } = schema.models as Record<"Order" | "Shipment", Model>;
    const shipment = await db.shipment.findFirst({ orderBy: { id: "desc" } });
    const order = await db.order.create({ data: { region: shipment.region, number: 99 } });
    const key = await save(Shipment, String(shipment.id), { order: keyOf(Order, order) });
    const { change } = await db.stapleEdit.findFirst({ orderBy: { id: "desc" } });
    await save(Shipment, key, {}, { revert: change });
    expect(await db.shipment.findUnique({ where: { id: shipment.id } })).toEqual(shipment);
  });

  test("a record whose parent has been deleted since is not restored", async () => {
    const post = await db.post.findFirst();
    const { change } = await deleteRecord(context, resource("Post"), String(post.id));
    const author = await deleteRecord(context, resource("User"), post.authorId);
    await expect(restore(context, { change })).rejects.toThrow("author has been deleted");
    await restore(context, { change: author.change });
    await restore(context, { change });
  });

  test.each(all.filter(([, { may }]) => !may.update))("the view %s can only be read", async (name, model) => {
    for (const key of await keysOf(model)) {
      expect((await app.open(name, key)).view.may).toEqual({ edit: false, create: false, delete: false });
      await expect(deleteRecord(context, resource(name), key)).rejects.toThrow(Forbidden);
    }
  });

  test.runIf(isFirstMode)("a column of an unsupported type is left out with a notice", async () => {
    expect((await app.open("Place")).view.notice).toMatch(/“Position”/);
    expect((await app.open("Area", 1)).view.notice).toMatch(/“Outline”/);
    await expect(app.open("Area")).rejects.toThrow(Forbidden);
  });
});
