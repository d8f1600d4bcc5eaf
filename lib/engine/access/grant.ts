// What a developer writes to say who may do what.
import type { Row } from "../model/metadata";
import type { ChildrenOf, FieldOf, OneOf, WhereOf } from "../model/types";
import type { RoleName, User } from "../user";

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

export type AccessOptions<M, Section extends string = never> = {
  [Role in RoleName]?: Grant<
    WhereOf<M>,
    FieldOf<M> | OneOf<M> | ChildrenOf<M> | Section,
    OneOf<M> | ChildrenOf<M>
  >;
};
