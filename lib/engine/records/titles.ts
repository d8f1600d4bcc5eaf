import { pathReach } from "../access/fields";
import { readable } from "../access/readable";
import type { ModelConfig } from "../catalog";
import type { Actor, Context } from "../context";
import { withLabels } from "../fields/choice";
import { displayValue } from "../fields/kind";
import { kindOf } from "../fields/kinds";
import { translate } from "../i18n/translate";
import { toExactText } from "../model/exact-text";
import type { Column, Model, Row } from "../model/metadata";
import { nest, partsOf, type Path, readPath, selectPaths } from "../model/paths";
import type { Locale } from "../user";
import { shorten } from "../wording";

const LONGEST_TITLE = 200;

export function displayPath(row: Row, path: Path, locale: Locale): string {
  return displayerOf(path, locale)(readPath(row, path));
}

/** A date with a time of day, as opposed to a day or a time alone. */
export function isInstant({ type, list, native }: Column): boolean {
  return type === "DateTime" && !list && (native?.name ?? "Timestamp").startsWith("Timestamp");
}

/** In milliseconds since 1970, so that a page can say how long ago it was. */
export function instantAt(row: Row, path: Path): number | undefined {
  return isInstant(path.column) ? (readPath(row, path) as Date | null)?.getTime() : undefined;
}

/** For many values of one path. */
export function displayerOf({ column, labels, display }: Path, locale: Locale): (value: unknown) => string {
  const kind = withLabels(display ? { ...kindOf(column), display } : kindOf(column), labels);
  return (value) => displayValue(kind, value, locale);
}

/** `row` must hold the key and the title's paths. */
export function titleOf(
  { model, label, title: [path] }: Pick<ModelConfig, "model" | "label" | "title">,
  row: Row,
  locale: Locale,
): string {
  const text = path && titleText(row, path, locale).trim();
  return shorten(
    text || `${translate(label, locale)} ${model.key.map((name) => toExactText(row[name])).join(", ")}`,
    LONGEST_TITLE,
  );
}

/** A function is not called if a part is missing from the row, as a hidden one is. */
function titleText(row: Row, path: Path, locale: Locale): string {
  if (!path.title) return displayPath(row, path, locale);
  const isMissing = ({ relations, column }: Path): boolean =>
    [...relations, column].reduce<unknown>((at, { name }) => at && (at as Row)[name], row) === undefined;
  const text = path.title.parts.some(isMissing) ? "" : (path.title.text(row) ?? "");
  return typeof text === "object" ? translate(text, locale) : String(text);
}

/** Whether it can be shown without another record. */
export function isOwn(path: Path): boolean {
  return partsOf(path).every(({ relations }) => relations.length === 0);
}

export function isHiddenTitle(actor: Actor, path: Path): boolean {
  return partsOf(path).some((part) => pathReach(actor, part) === "none");
}

export function detailOf({ title }: ModelConfig, row: Row, locale: Locale): string | undefined {
  const texts = title.slice(1).map((path) => displayPath(row, path, locale));
  return shorten(texts.filter(Boolean).join(" · "), LONGEST_TITLE) || undefined;
}

/** The title of a record of which only the own columns are at hand. */
export async function loadTitle(context: Context, model: Model, row: Row): Promise<string> {
  const { admin, user } = context;
  const about = admin.about(model);
  const [path] = about.title;
  const untitled = { ...about, title: [] };
  if (!path || isHiddenTitle(context, path)) return titleOf(untitled, row, user);
  if (isOwn(path)) return titleOf(about, row, user);
  const [full] = await readable(context, model).findByKeys([row], selectPaths(model.key, about.title));
  return titleOf(full || !path.title ? about : untitled, full ?? row, user);
}

/** A Prisma `orderBy`: by title, and namesakes by key. */
export function titleOrder({ model, title }: ModelConfig): Row[] {
  return [
    ...title.slice(0, 1).map((path) => nest(path, "asc")),
    ...model.key.map((name) => ({ [name]: "asc" })),
  ];
}

export function recordPath(resourcePath: string, key: string): string {
  return `${resourcePath}/${key}`;
}
