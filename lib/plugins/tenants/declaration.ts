import type { ColumnOf, ModelName, OneOf, ChildrenOf, PeersOf, Transaction } from "../../engine/model/types";
import type { Shape } from "../../engine/options/check-options";
import type { User, UserAttributes } from "../../engine/user";

export interface Tenant {
  id: string | number | bigint;
  name: string;
}

/** One tenant, or with `all` every tenant at once. `role` is by default the one that the user signed in with. */
export type Membership = (Tenant | { all: true; name: string }) & {
  role?: string;
  /** Added to the user's `attributes` while they work in it, such as its currency. */
  attributes?: Partial<UserAttributes>;
};

export interface TenantsOptions {
  /** The model of a tenant, such as "Organization". Leave it out if your tenants are in no table, and give each model a `through`. */
  model?: ModelName;
  /**
   * Returns the tenants that a user may work in, each `{ id, name, role }`. It is called on every request,
   * and the user starts in the first.
   */
  memberships: (scope: { user: User; db: Transaction }) => Membership[] | Promise<Membership[]>;
  /**
   * For a model, the relation that leads towards its tenant, or the column that holds the tenant's id. By
   * default Staple follows required parents.
   */
  through?: { [M in ModelName]?: ColumnOf<M> | OneOf<M> | ChildrenOf<M> | PeersOf<M> };
  /** The models whose records all tenants share, such as countries. */
  shared?: ModelName[];
}

export const TENANTS_OPTIONS = {
  model: "text",
  memberships: "function",
  through: "object",
  shared: "list",
} satisfies Shape;

declare module "../../engine/user" {
  interface User {
    /** The tenant that the user works in. It has no `id` while they work in all. Absent for a command, a schedule or a visitor. */
    tenant?: { id?: string | number; name: string };
  }
}
