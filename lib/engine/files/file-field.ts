import type { Field, Target } from "../fields/field";
import type { Model, Row } from "../model/metadata";

export const FILE_MODEL = "StapleFile";

/** A relation to an upload. Its text is the file's id, so it is kept and checked like any other choice. */
export function asFileField(field: Field, { model }: Target): Field {
  const isImage = field.input === "image";
  return {
    ...field,
    input: isImage ? "image" : "file",
    choices: ({ user }) => ({
      ...whereReachable(model, user.id),
      ...(isImage && { thumbnail: { not: null } }),
    }),
  };
}

export function isFileField({ target }: Field): boolean {
  return target?.model.name === FILE_MODEL;
}

/** Until a record refers to it, a file is its uploader's alone. */
export function whereReachable(model: Model, userId: number): Row {
  return { OR: [{ uploaderId: userId }, ...whereReferredTo(model)] };
}

export function whereReferredTo({ relations }: Model): Row[] {
  return Object.values(relations).map(({ name, list }) => ({
    [name]: list ? { some: {} } : { isNot: null },
  }));
}

export function filePath(id: string): string {
  return `/api/files/${id}`;
}
