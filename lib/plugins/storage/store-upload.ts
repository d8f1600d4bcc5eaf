// Checks a file and puts it into its column's storage. No record holds it yet.
import { randomUUID } from "node:crypto";
import type { Context } from "../../engine/context";
import { daysFromNow } from "../../engine/days";
import { prepareImage } from "../../engine/files/prepare-image";
import { tooLarge } from "../../engine/files/too-large";
import { listOf, msg } from "../../engine/i18n/translatable";
import type { Row } from "../../engine/model/metadata";
import { table } from "../../engine/model/table";
import { uuidOf } from "../../engine/model/uuid";
import { Refusal } from "../../engine/refusal";
import { logError } from "../../logging/log";
import { DATABASE, databaseStorage } from "./database-storage";
import { maxBytesOf, namesOf, type UploadColumn } from "./declaration";
import { findUploads, infoOf, type Upload, UPLOAD_MODEL } from "./uploads";
import { placeFor } from "./values";

/** For this long, a form that has failed or was left open can still save it. */
const PENDING_DAYS = 1;
/** A text's pictures are in the browser's draft of it, which is kept for a week. */
const PENDING_DAYS_IN_TEXT = 8;

/** `name` must come from `cleanName`. */
export function checkFile(column: UploadColumn, name: string, size: number): void {
  if (size === 0) throw new Refusal(msg("{name} is empty. Choose another file.", { name }));
  const excess = tooLarge({ name, size }, maxBytesOf(column));
  if (excess) throw new Refusal(excess);
  const { accept } = column;
  if (Array.isArray(accept) && !accept.some((ending) => name.toLowerCase().endsWith(ending.toLowerCase())))
    throw new Refusal(
      msg("{name} is of the wrong type. Choose a file that ends in {endings}.", {
        name,
        endings: listOf(accept, "or"),
      }),
    );
}

/** Returns the text for the column. */
export async function storeUpload(
  context: Context,
  column: UploadColumn,
  name: string,
  bytes: Buffer,
): Promise<string> {
  checkFile(column, name, bytes.length);
  const storage = column.storage ?? databaseStorage(context);
  const { content, ...image } =
    column.accept === "image" ? await prepareImage(name, bytes) : { content: bytes };
  // The same upload gets the same text, so a form that is sent twice is still the same submission.
  const { value } = placeFor(context.admin.urls, column, "", name);
  const digest = uuidOf(
    JSON.stringify([context.user.id, namesOf(column), storage.name, column.public, value, name]),
    bytes,
  );
  const upload = await addUpload(context, column, name, { ...image, digest });
  // A bucket does not roll back.
  if (!context.isDryRun) await orRefuse(name, () => storage.put(upload.objectKey, content, infoOf(upload)));
  return upload.value ?? "";
}

/** Call it before the object is put, so that no crash leaves an object of which Staple does not know. */
export async function addUpload(
  context: Context,
  column: UploadColumn,
  name: string,
  more: Row = {},
): Promise<Upload> {
  const uploads = table(context.db, UPLOAD_MODEL);
  const id = randomUUID();
  const keepUntil = daysFromNow(column.isInText ? PENDING_DAYS_IN_TEXT : PENDING_DAYS);
  const where = more.digest ? { digest: more.digest } : { id };
  const row = {
    id,
    ...namesOf(column),
    ...placeFor(context.admin.urls, column, id, name),
    storage: column.storage?.name ?? DATABASE,
    name,
    // The type that a browser claims is never trusted.
    type: "application/octet-stream",
    isPublic: column.public === true,
    uploaderId: context.user.id,
    keepUntil,
    ...more,
  };
  // This waits for a clean-up that is removing the same upload, or else keeps it from starting.
  if (more.digest) await uploads.updateMany({ where, data: { keepUntil } });
  await uploads.createMany({ data: [row], skipDuplicates: true });
  return (await findUploads(context, where))[0] as Upload;
}

/** A storage's failure becomes an error on the field, so that the rest of the form is kept. */
export async function orRefuse<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    logError("A storage failed.", error);
    throw notStored(name);
  }
}

export function notStored(name: string): Refusal {
  return new Refusal(msg("{name} could not be stored. Choose it again in a moment.", { name }));
}
