// What a developer writes to say who may do what.
import type { Admin } from "../admin";
import type { User } from "../context";
import { modelOf, named, relationOf } from "../model/lookup";
import type { Row } from "../model/metadata";
import type { ChildrenOf, FieldOf, OneOf, WhereOf } from "../model/types";
import { Refusal } from "../refusal";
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

export function checkAccess(
  { schema, roles, about }: Admin,
  { model: name, access = {} }: Declaration,
): void {
  for (const role of Object.keys(access)) {
    if (!named(roles, role))
      throw new Refusal(`There is no role "${role}". Add it to the roles of createAdmin.`);
    const visited = [modelOf(schema, name)];
    for (const model of visited) {
      const read = about(model).access[role]?.read;
      if (typeof read !== "object") break;
      const next = modelOf(schema, relationOf(model, read.through).model);
      if (visited.includes(next)) throw new Refusal(`The role "${role}" reads ${next.name} through itself.`);
      visited.push(next);
    }
  }
}
