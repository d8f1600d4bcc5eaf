import type { Catalog } from "../catalog";
import type { Context } from "../context";
import { modelOf, named, relationOf } from "../model/lookup";
import type { Model } from "../model/metadata";
import { checkAmong, checkOptions, isObject } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { withErrorContext, Refusal } from "../refusal";
import type { Access, Grant } from "./grant";

export function checkAccess(admin: Context["admin"], name: string, access: Access = {}): void {
  const model = modelOf(admin.schema, name);
  const sections = admin.resourceOf(model)?.form.sections ?? [];
  const names = new Set([
    ...Object.keys({ ...model.columns, ...model.relations }),
    ...sections.flatMap(({ name: section, ownerFields = [] }) => [
      section,
      ...ownerFields.map((field) => field.name),
    ]),
  ]);
  for (const [role, grant = {}] of Object.entries(access)) {
    checkRole(admin, role);
    withErrorContext(`access.${role}`, () => {
      checkOptions(
        grant,
        Object.assign({}, OPTIONS.grant, ...admin.plugins.map((each) => each.grantOptions)),
      );
      checkRules(grant);
      // A misspelt name here would show or unlock the very field that it was to protect.
      for (const list of ["hidden", "readOnly", "editable"] as const)
        for (const each of grant[list] ?? []) checkAmong(list, each, [...names]);
      refuseCircle(admin, model, role);
    });
  }
}

export function checkRole({ roles }: Catalog, role: string): void {
  if (named(roles, role)) return;
  throw new Refusal(
    `There is no role "${role}". Add it to the roles of createAdmin, or use one of: ${Object.keys(roles).join(", ")}.`,
  );
}

export function checkRules(grant: Grant): void {
  for (const action of ["read", "create", "update", "delete"] as const) {
    const rule = grant[action];
    const isThrough = action === "read" && isObject(rule) && "through" in rule;
    if (!isThrough && !["undefined", "boolean", "function"].includes(typeof rule))
      throw new Refusal(`"${action}" must be true, or a function that gives a where: () => ({ … }).`);
  }
}

function refuseCircle({ schema, about }: Catalog, start: Model, role: string): void {
  const visited = [start];
  for (const model of visited) {
    const read = about(model).access[role]?.read;
    if (!isObject(read) || !read.through) break;
    const next = modelOf(schema, relationOf(model, read.through).model);
    if (visited.includes(next))
      throw new Refusal(
        `The role reads ${next.name} through itself. Give one of the models a rule of its own.`,
      );
    visited.push(next);
  }
}
