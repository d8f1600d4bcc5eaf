// What a developer says of a column that holds uploads.
import type { Admin } from "../../engine/admin";
import type { FieldKind } from "../../engine/fields/kind";
import { limits } from "../../engine/limits";
import { modelOf } from "../../engine/model/lookup";
import type { Model } from "../../engine/model/metadata";
import type { Shape } from "../../engine/options/check-options";
import type { Storage } from "./storage";

export interface UploadOptions {
  /** "image", or the endings that a file's name may have, as in `[".pdf", ".csv"]`. By default any file is taken. */
  accept?: "image" | string[];
  /** Lets anyone read its files, with no session. By default a file is for those who may read a record that holds it. */
  public?: boolean;
  /** Where its files are kept, such as an `s3Storage`. By default, in the database. */
  storage?: Storage;
  /** With "key", the column holds the object's key in `storage`. By default it holds a URL. */
  holds?: "url" | "key";
  /** The size of one file. By default `limits.uploadBytes`. */
  maxBytes?: number;
  /** Keeps a file that was replaced or deleted until its record is erased. Set it if your own code copies the column's text. */
  keep?: boolean;
}

export const UPLOAD_OPTIONS = {
  accept: "any",
  public: "flag",
  storage: "object",
  holds: ["url", "key"],
  maxBytes: "any",
  keep: "flag",
} satisfies Record<keyof UploadOptions, Shape[string]>;

export interface UploadKind extends FieldKind<string> {
  uploadOptions: UploadOptions & Pick<UploadColumn, "isInText">;
}

export interface UploadColumn extends UploadOptions {
  model: Model;
  field: string;
  /** The column holds a long text, which may have the URLs of many uploads. */
  isInText?: true;
}

export function uploadOptionsOf(kind?: FieldKind): UploadKind["uploadOptions"] | undefined {
  return (kind as UploadKind | undefined)?.uploadOptions;
}

const known = new WeakMap<Admin["declarations"], UploadColumn[]>();

export function uploadColumns({ declarations, schema, about }: Admin): UploadColumn[] {
  const columns =
    known.get(declarations) ??
    [...new Set(declarations.map(({ model }) => modelOf(schema, model)))].flatMap((model) =>
      Object.entries(about(model).fields).flatMap(([field, { kind } = {}]) => {
        const options = uploadOptionsOf(kind);
        return options ? { ...options, model, field } : [];
      }),
    );
  known.set(declarations, columns);
  return columns;
}

export function findColumn(
  admin: Admin,
  { model, field }: { model: unknown; field: unknown },
): UploadColumn | undefined {
  return uploadColumns(admin).find((column) => column.model.name === model && column.field === field);
}

/** How Staple's tables and routes name a column. */
export function namesOf({ model, field }: UploadColumn): { model: string; field: string } {
  return { model: model.name, field };
}

export function maxBytesOf({ maxBytes = limits.uploadBytes }: UploadOptions): number {
  return maxBytes;
}
