import type { Context } from "../../../engine/context";
import { asLabel } from "../../../engine/i18n/translatable";
import { type Translator, translator } from "../../../engine/i18n/translate";
import { isDeadline } from "../../../engine/lists/filters/date";
import { Refusal } from "../../../engine/refusal";
import type { Locale } from "../../../engine/user";
import { type Askable, isRelation, type Subject } from "../askable";
import { readWhen, UNITS, type When } from "../dates";
import { unknownField } from "../mistakes";
import { labelOfOperator, operandOf, operatorsOf } from "../operators";
import { labelOf, sentenceOf } from "../sentence";
import { amountFormat, whenInWords } from "../value-words";
import { type DraftRow, isGroup } from "./draft";
import { findRowField, nameOf, offeredFields, type RowField } from "./fields";
import { DATE_PRESETS, inputOf, textsOfDate } from "./texts";
import { type Errors, keptCondition } from "./to-condition";
import type { BuilderView, FieldView, MenuSection, RowView } from "./view";
import { viewPicker } from "./view-picker";

interface Viewing {
  context: Context;
  t: Translator;
  errors: Errors;
  /** Returns the place of this subject's menu. */
  menuOf(subject: Subject): number;
}

export async function viewBuilder(
  context: Context,
  subject: Subject,
  root: DraftRow,
  { prefix, focus, errors = new Map() }: Pick<BuilderView, "prefix" | "focus"> & { errors?: Errors },
): Promise<BuilderView> {
  const t = translator(context.user);
  const menus: MenuSection[][] = [];
  const places = new Map<string, number>();
  function menuOf(each: Subject): number {
    const key = JSON.stringify([each.model.name, each.only]);
    if (!places.has(key)) places.set(key, menus.push(viewMenu(t, each)) - 1);
    return places.get(key) ?? 0;
  }
  const view = await viewRow({ context, t, errors, menuOf }, subject, { ...root, field: "", kept: "" });
  return { prefix, focus, root: view, menus, dates: viewDates(t, context.user), texts: viewTexts(t) };
}

async function viewRow(viewing: Viewing, subject: Subject, row: DraftRow): Promise<RowView> {
  const { context, t, errors } = viewing;
  const named = (label: string, error = errors.get(row.id)): RowView => ({
    id: row.id,
    label,
    removeLabel: t("Remove the condition {label}", { label }),
    error: error && t.text(error),
  });
  const viewGroup = async (inner: Subject): Promise<RowView["group"]> => ({
    joiner: row.joiner,
    menu: viewing.menuOf(inner),
    rows: await Promise.all(row.rows.map((each) => viewRow(viewing, inner, each))),
  });
  if (isGroup(row))
    return {
      ...named(t("Group of conditions")),
      removeLabel: t("Remove this group"),
      group: await viewGroup(subject),
    };
  try {
    if (row.kept)
      return { ...named(t.text(await sentenceOf(context, keptCondition(subject, row)))), kept: row.kept };
    const found = findRowField(subject, row.field);
    if (!found) throw unknownField(row.field);
    const [field, group] = await Promise.all([
      viewField(viewing, found, row),
      isRelation(found.field) ? viewGroup(found.field.target) : undefined,
    ]);
    return { ...named(t.text(asLabel(labelOf(found)))), field, group };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // The user's rights have changed, or the URL has been edited. The row stays in the way until it is removed.
    return {
      ...named(t("Not available"), error.text),
      kept: row.kept || JSON.stringify({ [row.field]: null }),
    };
  }
}

async function viewField({ context, t }: Viewing, found: RowField, row: DraftRow): Promise<FieldView> {
  const { field } = found;
  const operators = operatorsOf(field);
  const input = operators.some((each) => operandOf(each) === "value") ? inputOf(field) : undefined;
  const isDue = input === "date" && !isRelation(field) && isDeadline(field.name);
  const isBlankDate = input === "date" && row.values.length === 0;
  return {
    name: nameOf(found),
    type: typeOf(field),
    operator: row.operator || (isDue ? "lt" : (operators[0] ?? "")),
    operators: operators.map((value) => ({
      value,
      label: t.text(labelOfOperator(field, value)),
      takes: operandOf(value),
    })),
    input,
    values: isBlankDate ? textsOfDate(isDue ? "today" : "last 30 days") : row.values,
    picker: input === "picker" ? await viewPicker(context, field, row) : undefined,
  };
}

function typeOf(field: Askable): string {
  return !isRelation(field) && field.column.list ? "many" : field.type;
}

function viewMenu(t: Translator, subject: Subject): MenuSection[] {
  const byLabel = new Intl.Collator(t.language.tag);
  return offeredFields(subject).map(({ via, fields }) => ({
    label: via && t.text(via.label),
    fields: fields
      .map((field) => ({
        name: nameOf({ via, field }),
        label: t.text(field.label),
        fullLabel: t.text(labelOf({ via, field })),
        type: typeOf(field),
      }))
      .sort((one, other) => byLabel.compare(one.label, other.label)),
  }));
}

function viewDates(t: Translator, locale: Locale): BuilderView["dates"] {
  const presets = DATE_PRESETS.map((value) => ({
    value,
    label: t.text(whenInWords(readWhen(value) as When, locale)),
  }));
  const unitIn = (parts: Intl.NumberFormatPart[]): string =>
    parts.find(({ type }) => type === "unit")?.value ?? "";
  return {
    choices: [
      { value: "day", label: t("a date…"), takes: "day" },
      { value: "last", label: t("the last…"), takes: "amount" },
      { value: "next", label: t("the next…"), takes: "amount" },
      { value: "ago", label: t("some time ago…"), takes: "amount" },
      { value: "ahead", label: t("some time from now…"), takes: "amount" },
      ...presets,
    ],
    units: UNITS.map((value) => ({ value, label: unitIn(amountFormat(value, locale).formatToParts(3)) })),
  };
}

function viewTexts(t: Translator): BuilderView["texts"] {
  return {
    title: t("Conditions"),
    where: t("Where|before the first condition"),
    and: t("and|between conditions"),
    or: t("or|between conditions"),
    joiner: t("How the conditions are joined"),
    add: t("Add a condition"),
    addAnd: t("And…"),
    addOr: t("Or…"),
    findField: t("Find a field"),
    noField: t("No field matches."),
    operator: t("Comparison"),
    value: t("Value"),
    choose: t("Choose…"),
    find: t("Find"),
    more: t("There are more. Type to find them."),
    noChoice: t("Nothing matches"),
    day: t("Date"),
    amount: t("How many"),
    unit: t("Unit of time"),
    kept: t("This condition cannot be edited here. It stays as it is unless you remove it."),
    apply: t("Apply"),
    cancel: t("Cancel"),
    notLoaded: t("The server did not answer. Your conditions are still here, so try again."),
  };
}
