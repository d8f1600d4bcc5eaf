// Which records a user may read and write. Access is denied unless a declaration grants it.
import type { Actor } from "../context";
import { inSentence, msg } from "../i18n/translatable";
import { declaredWhere } from "../model/declared-where";
import { whereAll, whereNone } from "../model/keys";
import { modelOf, named, relationOf } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { FILE_MODEL } from "../model/own-names";
import { whereNotDeleted } from "../model/soft-delete";
import { Forbidden } from "../refusal";
import type { User } from "../user";
import type { Grant } from "./grant";
import { isScoped } from "./in-scope";

export const ADMINISTRATOR = "admin";

/** The role of someone who fills in a public form. That form alone grants it anything. */
const VISITOR = "(visitor)";

export function visitor(name: string, language: Pick<User, "language" | "region">): User {
  return { ...systemUser(name), ...language, role: VISITOR, scope: undefined };
}

export function isVisitor({ user }: Pick<Actor, "user">): boolean {
  return user.role === VISITOR;
}

/** An administrator who is no stored user, for a command or a scheduled job. The history shows this name. */
export function systemUser(name: string): User {
  return { id: 0, email: "", name, role: ADMINISTRATOR, scope: null, timeZone: "UTC", dateOrder: "DMY" };
}

declare module "../catalog" {
  interface Catalog {
    /** Set by a plugin that holds back every write of a user who `onlyProposes`. */
    takesProposals?: boolean;
  }
}

export type Action = "read" | "create" | "update" | "delete";

const EVERYTHING: Grant = { read: true, create: true, update: true, delete: true };

export function grantOf(actor: Actor, model: Model): Grant {
  const { admin, user } = actor;
  const { access, readOnly, allows } = admin.about(model);
  const ofRole = user.role === ADMINISTRATOR ? EVERYTHING : (named(access, user.role) ?? {});
  const grant = admin.scopes?.limit(actor, model, ofRole) ?? ofRole;
  const onlyReads = user.readOnly || (user.onlyProposes && !admin.takesProposals);
  if (readOnly || onlyReads) return { ...grant, create: false, update: false, delete: false };
  if (allows.create && allows.delete) return grant;
  return { ...grant, create: allows.create && grant.create, delete: allows.delete && grant.delete };
}

/** Whether the action is allowed on any records at all. Nothing is allowed without reading. */
export function may(actor: Actor, model: Model, action: Action): boolean {
  const grant = grantOf(actor, model);
  return Boolean(grant.read && grant[action]) || (action === "read" && model.name === FILE_MODEL);
}

export function mayOpen(actor: Actor, model: Model): boolean {
  return may(actor, model, "read") && grantOf(actor, model).pages !== false;
}

/** Throws unless the role may take this action on the model. Rules for single records are checked when those are read. */
export function authorize(actor: Actor, model: Model, action: Action): void {
  if (mayOpen(actor, model) && may(actor, model, action)) return;
  const nouns = inSentence(actor.admin.about(model).plural);
  const reasons = {
    read: msg("Your role does not let you see {nouns}.", { nouns }),
    create: msg("Your role does not let you create {nouns}.", { nouns }),
    update: msg("Your role does not let you change {nouns}.", { nouns }),
    delete: msg("Your role does not let you delete {nouns}.", { nouns }),
  };
  throw new Forbidden(reasons[action]);
}

/** An administrator of the whole site, and not of only one scope. */
export function isSiteAdministrator(user: User): boolean {
  return user.role === ADMINISTRATOR && !isScoped(user);
}

/** Throws unless the user is an administrator of the whole site. One of a single tenant is not. */
export function authorizeAdministrator({ user }: Actor): void {
  if (!isSiteAdministrator(user)) throw new Forbidden(msg("Only an administrator can do this."));
}

/** For work that itself keeps to the user's scope. */
export function authorizeScopeAdministrator(actor: Actor): void {
  authorizeAdministrator({ ...actor, user: { ...actor.user, scope: null } });
}

/** The same user without access rules, in one scope or all. Use it only if they never see the result, or it concerns only themselves. */
export function unrestricted<Who extends Actor>(actor: Who, scope: User["scope"] = null): Who {
  return { ...actor, user: { ...actor.user, role: ADMINISTRATOR, scope } };
}

/** The records that the action is allowed on. Null if that is every record. */
export function whereAllowed(actor: Actor, model: Model, action: Action): Row | null {
  return whereAll(whereGranted(actor, model, action), action === "read" && whereExisting(actor, model));
}

/** The records that exist for this user, whatever their role. Null if all do. */
export function whereExisting(actor: Actor, model: Model): Row | null {
  const { softDelete } = actor.admin.about(model);
  return whereAll(
    actor.admin.scopes?.where(actor, model),
    softDelete && !actor.readsDeleted && whereNotDeleted(softDelete),
  );
}

/** The same user, who also reads records that are marked as deleted. */
export function withDeleted<Who extends Actor>(actor: Who): Who {
  return { ...actor, readsDeleted: true };
}

/** The action's own rule as a `where`. Null if it allows every record. */
export function whereGranted(actor: Actor, model: Model, action: Action): Row | null {
  if (action === "read" && model.name === FILE_MODEL) return whereFileReadable(actor, model);
  const rule = may(actor, model, action) && grantOf(actor, model)[action];
  if (!rule) return whereNone(model.key[0] ?? "");
  if (rule === true) return null;
  if (typeof rule !== "function") return throughRelation(actor, relationOf(model, rule.through));
  const { user } = actor;
  const name = `The "${action}" rule of the role "${user.role}"`;
  return declaredWhere(rule({ user }), { name, model, userId: user.id });
}

export function whereReadable(actor: Actor, model: Model): Row {
  return whereAllowed(actor, model, "read") ?? {};
}

function throughRelation(actor: Actor, { name, list, model }: Relation): Row {
  const target = modelOf(actor.admin.schema, model);
  // Prisma drops an empty condition on a single record, so "any" is spelt as "not none".
  const where = whereAllowed(actor, target, "read") ?? { NOT: whereNone(target.key[0] ?? "") };
  return { [name]: list ? { some: where } : { is: where } };
}

/** A file can be read by its uploader, and by whoever may see a field that holds it. */
function whereFileReadable(actor: Actor, { relations }: Model): Row {
  const holders = Object.values(relations).filter(({ model, opposite }) => {
    const holder = modelOf(actor.admin.schema, model);
    return may(actor, holder, "read") && !hiddenNames(actor, holder).has(opposite);
  });
  return {
    OR: [
      { uploaderId: actor.user.id },
      ...holders.map((relation) => throughRelation(actor, relation)),
      ...(actor.unattachedFiles ?? []).map((id) => ({ id })),
    ],
  };
}

const NO_NAMES = new Set<string>();

/** A grant's list of names, with the fields of each section, and each relation with its key's columns. */
export function expandNames({ admin }: Actor, model: Model, names?: string[]): Set<string> {
  if (!names) return NO_NAMES;
  const sections = admin.resourceOf(model)?.form.sections.filter(({ name }) => names.includes(name)) ?? [];
  const fields = sections.flatMap(({ ownerFields = [] }) => ownerFields);
  const all = new Set([
    ...names,
    ...fields.flatMap(({ name, columns }) => (columns.length > 0 ? columns : name)),
  ]);
  for (const { name, from } of Object.values(model.relations).filter(({ holdsKey }) => holdsKey)) {
    if ([name, ...from].some((each) => all.has(each))) for (const each of [name, ...from]) all.add(each);
  }
  return all;
}

export function hiddenNames(actor: Actor, model: Model): Set<string> {
  return expandNames(actor, model, grantOf(actor, model).hidden);
}
