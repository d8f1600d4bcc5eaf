import { readable } from "../../engine/access/readable";
import type { Admin } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import type { Edit } from "../../engine/history/edits";
import type { Translatable } from "../../engine/i18n/translatable";
import { named } from "../../engine/model/lookup";
import type { Model } from "../../engine/model/metadata";
import { selectPaths } from "../../engine/model/paths";
import { isUuid } from "../../engine/model/uuid";

export const OPERATION_MODEL = "StapleOperation";

/** The kind of the operations that the migration found in the history. */
export const EARLIER = "earlier";

/** A row of the log of operations. */
export interface LoggedOperation extends Pick<Edit, "at" | "userName" | "token" | "approverName"> {
  /** The `change` of its edits. */
  id: string;
  userId: number | null;
  kind: string;
  name: Translatable | null;
  model: string;
  /** The record that it was about, if that was only one. */
  key: string | null;
  title: string;
  /** A record that it wrote several times is counted once. */
  counts: [model: string, action: Edit["action"], records: number][];
  undoes: string | null;
  undoneBy: string | null;
}

/** Absent if the plugin is, or if the schema lacks its table. */
export function operationModel(admin: Admin): Model | undefined {
  return hasPlugin(admin, "operations") ? named(admin.schema.models, OPERATION_MODEL) : undefined;
}

/** Null unless the user may see it in the log. Inside `withSharedReads`, several calls are one query. */
export async function findOperation(context: Context, change: string): Promise<LoggedOperation | null> {
  const model = operationModel(context.admin);
  if (!model || !isUuid(change)) return null;
  const select = selectPaths(Object.keys(model.columns));
  const [row] = await readable(context, model).findByKeys([{ id: change.toLowerCase() }], select);
  return (row as LoggedOperation | undefined) ?? null;
}

/** The URL of its page in the log. */
export function operationPath(admin: Admin, change: string): string | undefined {
  const model = operationModel(admin);
  const resource = model && admin.resourceOf(model);
  return resource && `${resource.path}/${change}`;
}
