// What a developer writes to say who may do what.
import type { Admin, Catalog } from "../admin";
import type { User } from "../context";
import { modelOf, named, relationOf } from "../model/lookup";
import type { Model, Row } from "../model/metadata";
import type { ChildrenOf, FieldOf, OneOf, WhereOf } from "../model/types";
import { checkAmong, checkOptions, isObject } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { naming, Refusal } from "../refusal";
import type { Declaration } from "../resource";

/** Every record, none, or those that match a Prisma `where`. */
type Rule<Where> = boolean | ((scope: { user: User }) => Where);

export interface Grant<Where = Row, Name = string, Relation = string> {
  /** With `through`, the records that are related in that way to one that the role may read. */
  read?: Rule<Where> | { through: Relation };
  create?: Rule<Where>;
  update?: Rule<Where>;
  delete?: Rule<Where>;
  /** Fields and sections that never reach the browser. */
  hidden?: Name[];
  readOnly?: Name[];
  /** If given, all other fields of the record are read-only. */
  editable?: Name[];
  /** Lets a write move a record out of the writer's reach. */
  handOver?: boolean;
  /** False lets the role see the records where others refer to them, but not open their pages. */
  pages?: boolean;
}

export type Access = Record<string, Grant | undefined>;

export type AccessOptions<M, Section extends string = never> = Record<
  string,
  Grant<WhereOf<M>, FieldOf<M> | OneOf<M> | ChildrenOf<M> | Section, OneOf<M> | ChildrenOf<M>>
>;

export function checkAccess(admin: Admin, { model: name, access = {} }: Declaration): void {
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
    naming(`access.${role}`, () => {
      checkOptions(grant, OPTIONS.grant);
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

function checkRules(grant: Grant): void {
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
