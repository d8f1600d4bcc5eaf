import { isScoped } from "../access/in-scope";
import type { Actor, Context } from "../context";
import { asLabel, msg, type Translatable, verbatim } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { modelOf } from "../model/lookup";
import { EDIT_MODEL, USER_MODEL } from "../model/own-names";
import { runSql, sqlInsertRows } from "../model/table";
import type { Locale, User } from "../user";

/** A value's exact text, or for a many-to-many relation its records' keys. */
export type StoredValue = string | string[] | null;

export type AccountAction = "SIGNED_IN" | "SIGN_IN_FAILED" | "SECURITY";

/** What one save did to one record. */
export interface Edit {
  id: number;
  change: string;
  at: Date;
  userName: string;
  /** The name of the token that acted for the user. */
  token?: string | null;
  approverName?: string | null;
  action: "CREATED" | "CHANGED" | "DELETED" | "RESTORED" | "ERASED" | "MERGED" | AccountAction;
  model: string;
  key: string;
  title: string;
  ownerModel?: string | null;
  ownerKey?: string | null;
  scope?: string | null;
  /** Null for a secret: only that it changed is known. */
  values: Record<string, [old: StoredValue, now: StoredValue] | null>;
}

/** Its key is stored in place of the name of a user who was erased. */
export const ERASED_USER = msg("An erased user");

/** Its key is stored as the name of someone who is not signed in. */
export const A_VISITOR = msg("A visitor");

export const INCOMING_MAIL = msg("Incoming mail");

export const OUTGOING_MAIL = msg("Outgoing mail");

export const SINGLE_SIGN_ON = msg("Single sign-on");

export const WEBHOOK_RECEIVER = msg("A webhook’s receiver");

export function storedUserName(stored: string): Translatable {
  return (
    [ERASED_USER, A_VISITOR, INCOMING_MAIL, OUTGOING_MAIL, SINGLE_SIGN_ON, WEBHOOK_RECEIVER].find(
      ({ key }) => key === stored,
    ) ?? verbatim(stored)
  );
}

export function nameOfUser(stored: string, reader: Locale): string {
  return translate(storedUserName(stored), reader);
}

/** As in "Ada, with the token “Assistant”, approved by Grace". */
export function authorOf(
  { userName, token, approverName }: Pick<Edit, "userName" | "token" | "approverName">,
  reader: Locale,
): string {
  const name = asLabel(storedUserName(userName));
  const user = token ? msg("{user}, with the token “{token}”", { user: name, token }) : name;
  return translate(
    approverName
      ? msg("{user}, approved by {approver}", { user, approver: asLabel(storedUserName(approverName)) })
      : user,
    reader,
  );
}

export type NewEdit = Omit<Edit, "id" | "change" | "at" | "userName">;

export async function addEdits(
  { admin, db, user, change }: Context & { change: string },
  edits: NewEdit[],
): Promise<void> {
  // A command has no user, and users can delete themselves.
  const isStored =
    user.id > 0 &&
    !edits.some(
      ({ action, model, key }) => action === "DELETED" && model === USER_MODEL && key === String(user.id),
    );
  const common = {
    change,
    at: new Date(),
    userId: isStored ? user.id : null,
    userName: user.name,
    token: user.token,
    approverId: user.approver?.id,
    approverName: user.approver?.name,
    ...(isScoped(user) && { scope: user.scope }),
  };
  if (edits.length === 0) return;
  // Prisma spends longer on checking the values of a large batch than the database does on storing them.
  const model = modelOf(admin.schema, EDIT_MODEL);
  const columns = Object.keys(model.columns).filter((name) => name !== "id");
  await runSql(
    db,
    sqlInsertRows(model, columns),
    JSON.stringify(edits.map((edit) => Object.assign({}, edit, common))),
  );
}

/** The edits of a record and of its parts. */
export function whereAbout({ user }: Actor, model: string, key: string): Record<string, unknown> {
  return {
    OR: [
      { model, key },
      { ownerModel: model, ownerKey: key },
    ],
    ...whereNotOfOtherScope(user),
  };
}

/** A record can be shared by several scopes, or be moved from one to another. */
export function whereNotOfOtherScope(user: User): Record<string, unknown> {
  return isScoped(user) ? { AND: { OR: [{ scope: user.scope }, { scope: null }] } } : {};
}
