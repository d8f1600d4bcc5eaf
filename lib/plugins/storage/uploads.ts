// Staple's record of each object that it has put into a storage.
import contentDisposition from "content-disposition";
import type { Context } from "../../engine/context";
import { table } from "../../engine/model/table";
import { isUuid } from "../../engine/model/uuid";
import { DATABASE, databaseStorage } from "./database-storage";
import { uploadColumns } from "./declaration";
import type { ObjectInfo, Storage } from "./storage";

export const UPLOAD_MODEL = "StapleUpload";
export const USE_MODEL = "StapleUploadUse";

export interface Upload {
  id: string;
  storage: string;
  objectKey: string;
  value: string | null;
  model: string;
  field: string;
  name: string;
  type: string;
  isPublic: boolean;
  uploaderId: number;
  keepUntil: Date;
}

const COLUMNS = {
  id: true,
  storage: true,
  objectKey: true,
  value: true,
  model: true,
  field: true,
  name: true,
  type: true,
  isPublic: true,
  uploaderId: true,
  keepUntil: true,
} satisfies Record<keyof Upload, true>;

export async function findUploads(
  { db }: Pick<Context, "db">,
  where: object,
  take?: number,
): Promise<Upload[]> {
  return (await table(db, UPLOAD_MODEL).findMany({
    where: { ...where },
    select: COLUMNS,
    take,
  })) as unknown as Upload[];
}

export async function findUpload(context: Pick<Context, "db">, id: string): Promise<Upload | undefined> {
  return isUuid(id) ? (await findUploads(context, { id }))[0] : undefined;
}

/** No record holds it yet, and it is this user's, or lent to them. */
export function isPendingFor(
  { user, unattachedFiles = [] }: Context,
  { id, uploaderId, keepUntil }: Upload,
): boolean {
  return (uploaderId === user.id || unattachedFiles.includes(id)) && keepUntil > new Date();
}

/** Undefined if no column is declared with that storage any more. */
export function storageOf(
  context: Pick<Context, "admin" | "db">,
  { storage: name }: Upload,
): Storage | undefined {
  if (name === DATABASE) return databaseStorage(context);
  return uploadColumns(context.admin).find(({ storage }) => storage?.name === name)?.storage;
}

/** Only an image that Staple itself wrote is shown in place. */
export function infoOf({ name, type }: Upload): ObjectInfo {
  const disposition = contentDisposition(name, { type: type.startsWith("image/") ? "inline" : "attachment" });
  // A signature covers this header, and buckets differ in how they read a byte above ASCII.
  return { contentType: type, contentDisposition: disposition.replace(/[^ -~]/g, "_") };
}
