// Turns a file's cells into what would be typed into the form.
import { type Choice, isMultiline, translateChoice, Unreadable } from "../../engine/fields/kind";
import { isBlank } from "../../engine/fields/pasted-text";
import { unambiguous } from "../../engine/fields/read-number";
import { normalizeText } from "../../engine/fields/read-text";
import { groupBy } from "../../engine/group-by";
import type { Translatable } from "../../engine/i18n/translatable";
import { inEnglish, translate } from "../../engine/i18n/translate";
import { named } from "../../engine/model/lookup";
import type { Locale } from "../../engine/user";
import { shifted } from "../field-kinds/unit";
import {
  amountReader,
  type Ask,
  dateReader,
  type Found,
  numberReader,
  serialAsDate,
} from "./column-spellings";
import { otherLanguages } from "./file-languages";
import type { Layout, Source } from "./layout";
import type { Plan } from "./plan";
import { isNumeric, shownText } from "./sheets/number-format";
import { type Cell, isEmptyCell, type SheetRow, textOfCell } from "./sheets/sheet";

/** Throws `Unreadable` for a cell that cannot be read whole. */
export type CellReader = (row: SheetRow) => string;

const YES_AND_NO: Record<string, RegExp> = {
  true: /^(y|t|1|x|on|ja|wahr|oui|vrai|s[íi]|verdadero|[áa]no|pravda|はい|نعم|صواب)$/i,
  false: /^(n|f|0|off|nein|falsch|non|faux|falso|nie|nepravda|いいえ|لا|خطأ)$/i,
};

function cellOf({ from, column }: Source, { cells }: SheetRow): Cell {
  if (!Array.isArray(from)) return from.fixed;
  if (from.length === 1) return cells[from[0] ?? 0] ?? "";
  const parts = from.map((place) => cells[place] ?? "").filter((cell) => !isEmptyCell(cell));
  const broken = parts.find((cell) => typeof cell !== "string" && "problem" in cell);
  return (
    broken ?? parts.map((cell) => shownTextOf(cell).trim()).join(isMultiline(column.field.input) ? "\n" : " ")
  );
}

function shownTextOf(cell: Cell): string {
  return typeof cell !== "string" && "number" in cell ? shownText(cell) : textOfCell(cell);
}

export function cellTextOf(source: Source, row: SheetRow): string {
  return textOfCell(cellOf(source, row)).trim();
}

/** Adds a question for the user to the layout if the column is ambiguous. */
export function cellReader(source: Source, layout: Layout, plan: Plan, locale: Locale): CellReader {
  const { field, isText } = source.column;
  const convert = converterFor(source, layout, plan, locale);
  const isDate = field.input === "date" || field.input === "date-time";
  const unit = field.kind.unitFor?.(locale);
  return (row) => {
    const cell = cellOf(source, row);
    const stated = named(source.values, textOfCell(cell).trim());
    if (stated !== undefined) return convert(stated);
    if (typeof cell === "string") return convert(cell);
    if ("problem" in cell) throw new Unreadable(cell.problem);
    if (isDate) return convert(serialAsDate(cell, field.input));
    // A workbook holds 19% as 0.19.
    if (unit?.isPercent && isNumeric(cell) && /^[^"\\]*%/.test(cell.format.code))
      return unambiguous(shifted(cell.number, 2).toFixed());
    if (field.input === "number" && isNumeric(cell)) return unambiguous(cell.number);
    return isText && !field.kind.choices ? shownText(cell) : convert(textOfCell(cell));
  };
}

function converterFor(source: Source, layout: Layout, plan: Plan, locale: Locale): (text: string) => string {
  const { field, model } = source.column;
  const clean = (text: string): string => (isBlank(text) ? "" : normalizeText(field, text).trim());
  if (field.target) return field.target.multiple ? (text) => withNamesReplaced(source, clean(text)) : clean;
  if (field.kind.choices) return choiceReader(field.kind.choices, clean, locale);
  if (!["date", "date-time", "number"].includes(field.input)) return (text) => text;

  const found = layout.rows.flatMap((row): Found[] => {
    const cell = cellOf(source, row);
    return typeof cell === "string" && cell !== "" ? [{ text: clean(cell), line: row.line }] : [];
  });
  const ask: Ask = (setting, options, text) => {
    if (layout.questions.some((question) => question.setting === setting)) return;
    layout.questions.push({
      setting,
      text: translate(text(source.heading), locale),
      options: options.map((option) => translateChoice(option, locale)),
    });
  };
  if (field.kind.unitFor) {
    const readAmount = amountReader(found, plan, ask);
    return (text) => readAmount(clean(text));
  }
  const isWhole = ["Int", "BigInt"].includes(model.columns[field.columns[0] ?? ""]?.type ?? "");
  const read =
    field.input === "number"
      ? numberReader(found, plan, isWhole ? () => {} : ask)
      : dateReader(found, plan, ask, { input: field.input, locale, isTypedNow: !Array.isArray(source.from) });
  return (text) => read(clean(text));
}

export function namesIn(text: string): string[] {
  return text
    .split(/[,;\n]/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** The user can say what each of a cell's several names stands for. */
function withNamesReplaced({ values }: Source, text: string): string {
  return namesIn(text)
    .map((name) => named(values, name) ?? name)
    .join(",");
}

function choiceReader(
  choices: Choice<Translatable>[],
  clean: (text: string) => string,
  locale: Locale,
): (text: string) => string {
  const plain = (text: string): string =>
    clean(text)
      .replace(/[\s_-]+/g, " ")
      .toLowerCase();
  const values = new Map<string, string | undefined>(
    choices.flatMap(({ value, label }) => [
      [plain(inEnglish(label)), value],
      [plain(value), value],
    ]),
  );
  const { own, rest } = otherLanguages(locale);
  for (const languages of [own, rest]) {
    const spelt = languages.flatMap((language) =>
      choices.map(({ value, label }) => ({ value, text: plain(translate(label, language)) })),
    );
    for (const [text, [first, ...others]] of groupBy(spelt, (each) => each.text)) {
      // A word for two choices is left unknown, so that the user says which is meant.
      if (!values.has(text))
        values.set(text, others.every(({ value }) => value === first?.value) ? first?.value : undefined);
    }
  }
  return (text) =>
    choices.find(({ value }) => value === text || named(YES_AND_NO, value)?.test(clean(text)))?.value ??
    values.get(plain(text)) ??
    text;
}
