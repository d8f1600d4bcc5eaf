import { z } from "zod";
import { isVisitor } from "../../engine/access/rules";
import type { Admin } from "../../engine/admin";
import type { FileColumn } from "../../engine/fields/file-column";
import type { FieldKind } from "../../engine/fields/kind";
import { cleanName } from "../../engine/files/stored-files";
import { unescapeUploadName } from "../../engine/files/upload-name";
import { msg } from "../../engine/i18n/translatable";
import { checkOptions } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { findRefused } from "./access";
import {
  findColumn,
  maxBytesOf,
  namesOf,
  UPLOAD_OPTIONS,
  type UploadColumn,
  type UploadKind,
  type UploadOptions,
} from "./declaration";
import { checkFile, storeUpload } from "./store-upload";
import { linkTo, routeOf } from "./values";

export const STORAGE = "storage";

const TEXT = z
  .string()
  .trim()
  .regex(/^[^\0]*$/, msg("This holds a control character that cannot be stored. Remove it.").key);

/** The `kind` of a String column whose input takes a file. Give it in the `fields` of the model's own resource. */
export function upload(options: UploadOptions = {}): FieldKind<string> {
  withErrorContext("upload", () => checkUploadOptions(options));
  const kind: UploadKind = {
    uploadOptions: options,
    input: options.accept === "image" ? "image" : "file",
    schema: () => TEXT,
    format: (text) => text,
    file(model, { name, type, list }) {
      if (type !== "String" || list || model.key.length === 0 || model.key.includes(name))
        throw new Refusal("upload() is for a String column of a model, which is neither a list nor its id.");
      return fileColumn({ ...options, model, field: name });
    },
  };
  return kind;
}

/** Members for the kind of a long text that has pictures in it. */
export function inText(options: UploadOptions): Pick<UploadKind, "uploadOptions"> {
  const { accept: _accept, holds: _holds, ...allowed } = UPLOAD_OPTIONS;
  withErrorContext("pictures", () => {
    checkOptions(options, allowed);
    checkUploadOptions(options);
  });
  return { uploadOptions: { ...options, accept: "image", isInText: true } };
}

function checkUploadOptions(options: UploadOptions): void {
  checkOptions(options, UPLOAD_OPTIONS);
  const { accept = "image", maxBytes = 1, holds, storage } = options;
  const isEndings =
    Array.isArray(accept) && accept.length > 0 && accept.every((each) => /^(\.\w+)+$/.test(each));
  if (accept !== "image" && !isEndings)
    throw new Refusal('"accept" must be "image", or endings as in [".pdf"].');
  if (!Number.isSafeInteger(maxBytes) || maxBytes < 1)
    throw new Refusal('"maxBytes" must be a whole number above 0.');
  if (holds === "key" && !storage)
    throw new Refusal('holds: "key" needs a storage. The database has no keys that your own code could use.');
  if (storage?.publicUrl && !options.public)
    throw new Refusal(
      "Anyone can read a storage that has a publicUrl. Add public: true, or use a private bucket.",
    );
}

function fileColumn(column: UploadColumn): FileColumn {
  return {
    async store(context, file) {
      checkDeclared(context.admin, column);
      const name = cleanName(unescapeUploadName(file.name));
      checkFile(column, name, file.size);
      return storeUpload(context, column, name, Buffer.from(await file.arrayBuffer()));
    },
    findRefused: (context, texts) => findRefused(context, column, texts),
    link: (actor, text, key) => linkTo(actor, column, text, key),
    choosing(actor) {
      checkDeclared(actor.admin, column);
      const isDirect = column.storage?.direct && !isVisitor(actor);
      return {
        accept: Array.isArray(column.accept) ? column.accept.join() : undefined,
        maxBytes: maxBytesOf(column),
        directUrl: isDirect
          ? `${routeOf(actor.admin.urls)}?${new URLSearchParams(namesOf(column))}`
          : undefined,
      };
    },
  };
}

/** Otherwise another form could take the column as plain text, and nothing would note which records hold a file. */
export function checkDeclared(admin: Admin, column: Pick<UploadColumn, "model" | "field">): void {
  const { model, field } = column;
  if (!admin.plugins.some(({ name }) => name === STORAGE))
    throw new Error(
      `${model.name}.${field} is an upload. Add storagePlugin() to the plugins of createAdmin.`,
    );
  if (!findColumn(admin, { model: model.name, field })) throw new Error(misplaced(model.name, field));
}

export function misplaced(model: string, field: string): string {
  return `Give upload() for "${field}" in the fields of the first resource("${model}"), so that it holds in every form. That resource can have pages: false.`;
}
