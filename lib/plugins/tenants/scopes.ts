// Each tenant is a scope, whose name is the tenant's id as text.
import type { Grant } from "../../engine/access/grant";
import { isScoped, whereInScope } from "../../engine/access/in-scope";
import type { Scopes } from "../../engine/access/scopes";
import type { Actor, Context } from "../../engine/context";
import { msg } from "../../engine/i18n/translatable";
import { fromExactText } from "../../engine/model/exact-text";
import { whereNone } from "../../engine/model/keys";
import { named } from "../../engine/model/lookup";
import type { Column, Model, Row, Schema } from "../../engine/model/metadata";
import { EDIT_MODEL, FILE_MODEL, isOwnModel, PROFILE_MODEL, USER_MODEL } from "../../engine/model/own-names";
import type { User } from "../../engine/user";
import { OPERATION_MODEL } from "../operations/operation";
import type { Tenant, TenantsOptions } from "./declaration";
import { findTenantPaths, isSingle, whereOfTenant } from "./paths";

export const HEADER = "Staple-Tenant";

export interface TenantScopes extends Scopes {
  /** False for a model that neither leads to a tenant nor is shared. Nobody in a tenant sees its records. */
  isPlaced(model: Model): boolean;
}

export function tenantScopes(schema: Schema, options: TenantsOptions): TenantScopes {
  const paths = findTenantPaths(schema, options);
  const isShared = ({ name }: Model): boolean =>
    (options.shared as string[] | undefined)?.includes(name) ?? false;
  const idFor = (column: Column, { scope }: User): unknown =>
    typeof scope === "string" ? fromExactText(column, scope) : undefined;

  /** The column of the model's own that holds the tenant's id. */
  function ownColumn(model: Model): Column | undefined {
    const path = paths.get(model);
    return path?.relations.length === 0 && model.name !== options.model ? path.column : undefined;
  }

  function where(actor: Actor, model: Model): Row | null {
    const { user } = actor;
    if (user.scope === null || isShared(model)) return null;
    const path = paths.get(model);
    if (isOwnModel(model.name) && !(path && isScoped(user))) return whereOwn(actor, model);
    const id = path && idFor(path.column, user);
    return path && id !== undefined ? whereOfTenant(path, id) : whereNone(model.key[0] ?? "");
  }

  function limit({ user }: Actor, model: Model, grant: Grant): Grant {
    if (!isScoped(user)) return grant;
    if (isOwnModel(model.name)) return limitOwn(model, grant);
    if (model.name === options.model) return { ...grant, create: false, delete: false };
    const name = ownColumn(model)?.name;
    // Hiding a column also hides every relation whose key it is a part of.
    const isPartOfKey = Object.values(model.relations).some(
      ({ holdsKey, from }) => holdsKey && from.length > 1 && from.includes(name ?? ""),
    );
    return name && !isPartOfKey ? { ...grant, hidden: [...(grant.hidden ?? []), name] } : grant;
  }

  return {
    usersOf: (context) => usersOf(context, options),
    where,
    limit,
    isDivided: (model) => paths.has(model) && isSingle(paths.get(model) as never),
    isPlaced: (model) => paths.has(model) || isShared(model) || isOwnModel(model.name),
    stamped: (model) => [ownColumn(model)?.name ?? []].flat(),
    scopeOf(model, row) {
      const path = paths.get(model);
      const id = path?.relations.length === 0 ? row[path.column.name] : null;
      return id == null ? undefined : String(id);
    },
    stamp({ user }, { model, stored, values }) {
      const column = !stored && isScoped(user) && ownColumn(model);
      // A column's default would be another tenant's id.
      if (column && (values[column.name] == null || values[column.name] === column.default))
        values[column.name] = idFor(column, user);
    },
    header: HEADER,
    switched: msg(
      "You have switched to another organization since you opened this form. Switch back in another tab, and save again.",
    ),
  };
}

/** A tenant sees its own log, and the users who appear in it. */
function whereOwn(actor: Actor, { name }: Model): Row | null {
  if (name === EDIT_MODEL || name === OPERATION_MODEL) return whereInScope(actor);
  if (name !== USER_MODEL || !isScoped(actor.user)) return null;
  return { OR: [{ id: actor.user.id }, { edits: { some: whereInScope(actor) } }] };
}

/** Users and webhooks are the whole site's. One tenant's administrator must not reset the password of another's member. */
function limitOwn({ name }: Model, grant: Grant): Grant {
  if ([EDIT_MODEL, OPERATION_MODEL, FILE_MODEL].includes(name)) return grant;
  return name === USER_MODEL || name === PROFILE_MODEL
    ? { read: grant.read, hidden: grant.hidden, pages: false }
    : {};
}

async function usersOf({ admin, db, user }: Context, { memberships }: TenantsOptions): Promise<User[]> {
  const { scope: _scope, tenant: _tenant, ...signedIn } = user;
  return (await memberships({ user: signedIn, db })).flatMap((membership): User | never[] => {
    const { name, role = user.role } = membership;
    if (!named(admin.roles, role)) return [];
    const member = { ...signedIn, role };
    if (membership.attributes) member.attributes = { ...user.attributes, ...membership.attributes };
    if ("all" in membership && membership.all === true) return { ...member, scope: null, tenant: { name } };
    const { id } = membership as Tenant;
    if (id == null || id === "") throw new Error("Each membership needs an id, or else all: true.");
    // A job stores its user as JSON, which has no BigInt.
    return {
      ...member,
      scope: String(id),
      tenant: { id: typeof id === "bigint" ? String(id) : id, name },
    };
  });
}
