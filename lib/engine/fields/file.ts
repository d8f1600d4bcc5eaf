import type { Model, Row } from "../model/metadata";
import { FILE_MODEL } from "../model/own-names";
import type { Urls } from "../urls";
import type { Field } from "./field";

/** A relation to an upload. Its text is the file's id, so it is kept and checked like any other choice. */
export function asFileField(field: Field): Field {
  if (field.input === "image") return { ...field, where: () => ({ thumbnail: { not: null } }) };
  return field.input === field.kind.input ? { ...field, input: "file" } : field;
}

export function isFileField({ target }: Field): boolean {
  return target?.model.name === FILE_MODEL;
}

export function whereReferredTo({ relations }: Model): Row[] {
  return Object.values(relations).map(({ name, list }) => ({
    [name]: list ? { some: {} } : { isNot: null },
  }));
}

export function filePath({ root }: Urls, id: string): string {
  return `${root}/api/files/${id}`;
}
