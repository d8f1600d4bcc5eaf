import { createAdmin, resource as typedResource } from "../../lib/engine";
import { viewHistory } from "../../lib/engine/history/view-history";
import { withoutLanguage } from "../../lib/engine/i18n/translate";
import { writeRecord } from "../../lib/plugins/api/operations";
import { driver } from "./engine";
import { fixtureModels, openOtherApplication } from "./other-application";

export const resource: (model: string, options?: any) => any = typedResource as any;

type Driver = ReturnType<typeof driver>;

/** The models of kinds.prisma. Test files that run at once each need a `name` of their own. */
export async function openKinds(name: string) {
  const { db, schema } = await openOtherApplication(name, fixtureModels("kinds"));
  const declare = (...resources: any[]) =>
    driver(createAdmin({ schema, resources, roles: { clerk: "Clerk" } as any }), db).as({ language: "en" });
  return {
    db,
    declare,
    create: async (data: object = {}) => String((await db.item.create({ data })).id),
    stored: (key: string) => db.item.findUnique({ where: { id: Number(key) } }),
  };
}

/** Resolves to the record that the API answers with, or to its errors. */
export function sendToApi(app: Driver, key: string | null, json: object): Promise<any> {
  const context = { ...app.context, user: withoutLanguage(app.context.user) };
  const request = { key, json, query: new URLSearchParams(), idempotencyKey: null };
  return writeRecord(context, app.resource("items"), request).then(
    ({ data }) => data,
    (error) => (error.errors ? { errors: error.errors } : Promise.reject(error)),
  );
}

export async function latestChange(app: Driver, key: string) {
  const [change] = (await viewHistory(app.context, app.resource("items"), key)).changes;
  return { id: change!.id, fields: change!.edits.flatMap(({ fields }) => fields) };
}
