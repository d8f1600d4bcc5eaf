import { readable } from "../../engine/access/readable";
import type { Admin, Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Tone } from "../../engine/fields/kind";
import { translator } from "../../engine/i18n/translate";
import { compileColumn, type ListColumn } from "../../engine/lists/column";
import { listFor } from "../../engine/lists/list-for-user";
import { decodeKey } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { selectPaths } from "../../engine/model/paths";
import { checkOptions } from "../../engine/options/check-options";
import { nullIfForbidden } from "../../engine/refusal";
import { FIGURE_OPTIONS, type OwnFigure, READING_OPTIONS } from "./declaration";

export interface FigureView {
  label: string;
  text: string;
  /** Set if it is a choice that has a colour. */
  tone?: Tone;
}

export function compileFigures(admin: Admin, resource: Resource): (ListColumn | OwnFigure)[] {
  const { reading } = resource.declaration;
  if (!reading || reading === true) return [];
  checkOptions(reading, READING_OPTIONS);
  return (reading.figures ?? []).map((figure) => {
    if (typeof figure === "string" || !("value" in figure))
      return compileColumn(admin, resource, resource.form, figure);
    checkOptions(figure, FIGURE_OPTIONS);
    return figure;
  });
}

/** Leaves out those that are empty, and those that read what the user may not read. */
export async function viewFigures(context: Context, resource: Resource, key: string): Promise<FigureView[]> {
  const { model, list, figures = [] } = resource;
  const allowed = figures.filter(
    (figure) =>
      "value" in figure ||
      listFor(context, { ...resource, list: { ...list, columns: [figure] } }).columns.length > 0,
  );
  if (allowed.length === 0) return [];
  const paths = allowed.flatMap((figure) => ("value" in figure ? [] : figure.paths));
  const select = selectPaths(Object.keys(model.columns), paths);
  const [record] = await readable(context, model).findByKeys([decodeKey(model, key) ?? {}], select);
  if (!record) return [];
  const views = allowed.map((figure) => viewFigure(context, figure, record).catch(nullIfForbidden));
  return (await Promise.all(views)).flatMap((view) => (view?.text ? view : []));
}

async function viewFigure(
  context: Context,
  figure: ListColumn | OwnFigure,
  record: Row,
): Promise<FigureView> {
  const t = translator(context.user);
  const label = t.text(figure.label);
  if ("value" in figure) {
    const value = await figure.value({ record, context });
    return { label, text: typeof value === "number" ? t.number(value) : (value ?? "") };
  }
  const { texts, badges } = (await figure.load?.(context)) ?? figure;
  const [text = ""] = await texts([record], context);
  return { label, text, tone: badges?.find((badge) => t.text(badge.label) === text)?.tone };
}
