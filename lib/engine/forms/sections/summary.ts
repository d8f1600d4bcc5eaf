// A picked parent in short: its name, a few of its values, and its other records.
import { readable } from "../../access/readable";
import { mayOpen } from "../../access/rules";
import type { Context } from "../../context";
import { compileField, type Field, forRecord, loadField } from "../../fields/field";
import { displayValue } from "../../fields/kind";
import { inSentence, msg } from "../../i18n/translatable";
import { translator } from "../../i18n/translate";
import { asciiDigits } from "../../model/ascii-digits";
import { mapKeyColumns, keyOf, whereAny } from "../../model/keys";
import type { Model, Relation, Row } from "../../model/metadata";
import { selectPaths } from "../../model/paths";
import { checkOptions } from "../../options/check-options";
import { OPTIONS } from "../../options/options";
import { recordPath, titleOf } from "../../records/titles";
import { withErrorContext } from "../../refusal";
import { ownerOf } from "../declare/section";
import type { SectionLocation } from "../form";
import type { Summary } from "../view";

export interface SummaryOptions<Name = string, Own = string> {
  /** The parent's fields to show below its name. */
  fields: Name[];
  /** Lists the parent's five latest other records, each with this field as a badge. */
  others?: Own;
}

const OTHERS_SHOWN = 5;

export function summaryLoader(
  location: SectionLocation,
  parent: Model,
  { from, to }: Relation,
  options: SummaryOptions,
): (context: Context, owner: Row) => Promise<Summary | undefined> {
  const { schema, about } = location.catalog;
  const own = ownerOf(location);
  const compile = (model: Model, name: string): Field =>
    withErrorContext("summary", () => compileField(schema, model, name, about(model).fields[name]));
  withErrorContext("summary", () => checkOptions(options, OPTIONS.summary));
  const fields = options.fields.map((name) => compile(parent, name));
  const badge = options.others === undefined ? undefined : compile(own, options.others);

  function hrefOf(context: Context, model: Model, row: Row): string | undefined {
    const path = mayOpen(context, model) && context.admin.resourceOf(model)?.path;
    return path ? recordPath(path, keyOf(model, row)) : undefined;
  }

  async function loadOthers(context: Context, owner: Row): Promise<Summary["others"]> {
    if (!badge) return undefined;
    const rows = await readable(context, own).findMany({
      where: { ...mapKeyColumns(owner, from), NOT: whereAny(own.key, [owner]) },
      select: selectPaths([...own.key, badge.name], about(own).title.slice(0, 1)),
      orderBy: own.key.map((name) => ({ [name]: "desc" })),
      take: OTHERS_SHOWN,
    });
    const items = rows.map((row) => ({
      title: titleOf(about(own), row, context.user),
      href: hrefOf(context, own, row) ?? "",
      badge: displayValue(badge.kind, badge.get(row), context.user),
      tone: badge.tones?.[String(badge.get(row))],
    }));
    const label = translator(context.user).text(
      msg("Other {nouns}", { nouns: inSentence(about(own).plural) }),
    );
    return items.length > 0 ? { label, items } : undefined;
  }

  return async (context, owner) => {
    const where = mapKeyColumns(owner, from, to);
    if (!where) return undefined;
    const needed = fields.flatMap(({ kind }) => kind.needs ?? []);
    const select = selectPaths(
      [...parent.key, ...options.fields, ...needed],
      about(parent).title.slice(0, 1),
    );
    const [[row], others] = await Promise.all([
      readable(context, parent).findByKeys([where], select, to),
      loadOthers(context, owner),
    ]);
    if (!row) return undefined;
    const loaded = await Promise.all(fields.map((field) => loadField(context, forRecord(field, row))));
    const details = loaded.flatMap((field) => {
      const text = displayValue(field.kind, field.get(row), context.user);
      const href =
        field.kind.searchBy === "digits" ? `tel:${asciiDigits(text).replace(/[^\d+]/g, "")}` : undefined;
      return text ? { label: translator(context.user).text(field.label), text, href } : [];
    });
    return {
      title: titleOf(about(parent), row, context.user),
      href: hrefOf(context, parent, row),
      details,
      others,
    };
  };
}
