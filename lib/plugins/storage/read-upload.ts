// What a request for a file is answered with.
import { readable } from "../../engine/access/readable";
import type { Context } from "../../engine/context";
import type { StoredFile } from "../../engine/files/stored-files";
import { cleanName } from "../../engine/files/stored-files";
import { msg } from "../../engine/i18n/translatable";
import { decodeKeys } from "../../engine/model/keys";
import { table } from "../../engine/model/table";
import { NotFound } from "../../engine/refusal";
import { mayRead } from "./access";
import { findColumn, type UploadColumn } from "./declaration";
import { objectUrl, type Storage } from "./storage";
import { findUpload, storageOf, type Upload, UPLOAD_MODEL, USE_MODEL } from "./uploads";
import { isAddress } from "./values";

type Server = Pick<Context, "admin" | "db">;

/** The file itself, or the URL that has it. */
export type Download = StoredFile | string;

export function noSuchFile(): NotFound {
  return new NotFound(msg("There is no such file."));
}

/** It was uploaded to a column that was and is public, and a save has put it into a record. */
export async function isOpenToAll({ admin, db }: Server, upload: Upload): Promise<boolean> {
  if (!upload.isPublic || !findColumn(admin, upload)?.public) return false;
  return (await table(db, USE_MODEL).count({ where: { uploadId: upload.id }, take: 1 })) > 0;
}

/** The caller checks who asks. */
export async function readUpload(server: Server, upload: Upload, asThumbnail: boolean): Promise<Download> {
  const { id, name, type, objectKey, isPublic } = upload;
  if (asThumbnail) {
    const [{ thumbnail } = {}] = await table(server.db, UPLOAD_MODEL).findMany({
      where: { id },
      select: { thumbnail: true },
    });
    if (!thumbnail) throw noSuchFile();
    return { name, type: "image/webp", content: thumbnail as StoredFile["content"] };
  }
  const storage = storageOf(server, upload);
  if (!storage) throw new Error(`No upload() has the storage "${upload.storage}" any more.`);
  // Next's image optimizer follows no redirect from a path of its own site.
  const mayRedirect = !(isPublic && type.startsWith("image/"));
  return (mayRedirect && (await urlOf(storage, objectKey))) || readObject(storage, objectKey, { name, type });
}

/** The bytes of an image that the user may see, wherever it is kept. */
export async function readPicture(context: Context, id: string): Promise<StoredFile | undefined> {
  const upload = await findUpload(context, id);
  if (!upload?.type.startsWith("image/") || !(await mayRead(context, upload))) return undefined;
  const content = await storageOf(context, upload)?.get(upload.objectKey);
  return content
    ? { name: upload.name, type: upload.type, content: content as StoredFile["content"] }
    : undefined;
}

/** An object that the application put into the storage itself. Only a record names it, and never the request. */
export async function readHeldObject(context: Context, column: UploadColumn, key: string): Promise<Download> {
  const { model, field, holds, storage } = column;
  const [row] = await readable(context, model).findByKeys(decodeKeys(model, [key]), { [field]: true });
  const text = row?.[field];
  if (holds !== "key" || !storage || typeof text !== "string" || !isPlainKey(text)) throw noSuchFile();
  const file = { name: cleanName(text), type: "application/octet-stream" };
  return (await urlOf(storage, text)) ?? readObject(storage, text, file);
}

/** An empty key would list the bucket, and dots would lead out of it. */
function isPlainKey(text: string): boolean {
  return !isAddress(text) && text.split("/").every((part) => !/^\.{0,2}$/.test(part));
}

async function urlOf(storage: Storage, key: string): Promise<string | undefined> {
  return storage.publicUrl ? objectUrl(storage.publicUrl, key) : storage.signDownload?.(key);
}

async function readObject(
  storage: Storage,
  key: string,
  file: Omit<StoredFile, "content">,
): Promise<StoredFile> {
  const content = await storage.get(key);
  if (!content) throw noSuchFile();
  return { ...file, content: content as StoredFile["content"] };
}
