// Makes lists show a file's name or thumbnail in place of the column's text.
import { readable } from "../../engine/access/readable";
import type { Admin, Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { FileLink } from "../../engine/fields/file-column";
import type { ListColumn } from "../../engine/lists/column";
import { keyOf, whereAny } from "../../engine/model/keys";
import type { Relation, Row } from "../../engine/model/metadata";
import type { Path } from "../../engine/model/paths";
import { findColumn, type UploadColumn, uploadColumns } from "./declaration";
import { linkTo } from "./values";

export function showFiles(column: ListColumn, resource: Resource, admin: Admin): void {
  if (column.isComputed || column.isNumber) return;
  const [path] = column.paths;
  column.files ??= column.many ? firstImages(admin, resource, column.many) : path && filesAt(admin, path);
}

function filesAt(admin: Admin, { model, column: { name }, relations }: Path): ListColumn["files"] {
  const column = findColumn(admin, { model: model.name, field: name });
  const holderIn = (row: Row): Row =>
    relations.reduce((record, step) => (record[step.name] ?? {}) as Row, row);
  if (!column || column.isInText) return undefined;
  return async (rows, context) => rows.map((row) => linkIn(context, column, holderIn(row)));
}

/** For a relation whose records have an image: that of the first, in the order of the form's rows. */
function firstImages(admin: Admin, { model, form }: Resource, relation: Relation): ListColumn["files"] {
  const section = form.sections.find((each) => each.relation === relation);
  const column = uploadColumns(admin).find(
    (each) => each.model.name === relation.model && each.accept === "image" && !each.isInText,
  );
  // Other relations are shown by their titles.
  if (!section || !column) return undefined;
  const orderBy = [section.position ?? [], column.model.key].flat().map((name) => ({ [name]: "asc" }));
  const select = { [relation.name]: { select: { [column.field]: true }, orderBy, take: 1 } };
  return async (rows, context) => {
    const found = await readable(context, model).findMany({ where: whereAny(model.key, rows), select });
    const firsts = new Map(
      found.map((row) => [keyOf(model, row), (row[relation.name] as Row[] | undefined)?.[0]]),
    );
    return rows.map((row) => linkIn(context, column, firsts.get(keyOf(model, row)) ?? {}));
  };
}

function linkIn(context: Context, column: UploadColumn, holder: Row): FileLink | undefined {
  const text = holder[column.field];
  return text ? linkTo(context, column, String(text), keyOf(column.model, holder)) : undefined;
}
