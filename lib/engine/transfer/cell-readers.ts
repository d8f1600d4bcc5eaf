// Turns a file's cells into what would be typed into the form. A column is read as a whole, since one
// "13/04/2025" or "2,5" tells how to read the rest.
import { unambiguous } from "../fields/read-number";
import { named } from "../model/lookup";
import type { Layout, Plan, Question, Source } from "./plan";
import { type Cell, type SheetRow, textOfCell } from "./sheet";

export type CellReader = (row: SheetRow) => string;

const SLASHED = /^(\d{1,2})([-/])(\d{1,2})\2(\d{4})\b/;
const THREE_AFTER_MARK = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
const YES_AND_NO: Record<string, RegExp> = {
  true: /^(y|t|1|x|on|ja|wahr|oui|vrai|s[íi])$/i,
  false: /^(n|f|0|off|nein|falsch|non|faux)$/i,
};

export function cellOf({ from }: Source, { cells }: SheetRow): Cell {
  return typeof from === "number" ? (cells[from] ?? "") : from.fixed;
}

/** Adds to the layout's questions what the column leaves open. */
export function cellReader(source: Source, layout: Layout, plan: Plan): CellReader {
  const { field, name } = source.column;
  const stated = named(plan.values ?? {}, name) ?? {};
  const found = layout.rows.flatMap((row) => {
    const cell = cellOf(source, row);
    return typeof cell === "string" && ["date", "date-time", "number"].includes(field.input)
      ? { text: cell.trim(), line: row.line }
      : [];
  });
  const ask = (question: Omit<Question, "text">, { text, line }: Found, doubt: string): void => {
    if (layout.questions.some(({ setting }) => setting === question.setting)) return;
    layout.questions.push({
      ...question,
      text: `Line ${line}, column “${source.heading}”: ${text} ${doubt}, and the rest of the column does not settle it.`,
    });
  };
  const isWhole = ["Int", "BigInt"].includes(source.column.model.columns[field.columns[0] ?? ""]?.type ?? "");
  const convert = field.kind.choices
    ? choiceReader(field.kind.choices)
    : field.input === "number" && !isWhole
      ? numberReader(found, plan, ask)
      : field.input.startsWith("date")
        ? dateReader(found, plan, ask)
        : (text: string): string => text;

  return (row) => {
    const cell = cellOf(source, row);
    const text = named(stated, textOfCell(cell).trim());
    if (text === undefined && typeof cell !== "string" && field.input === "number")
      return unambiguous(cell.number);
    const read = convert(text ?? textOfCell(cell));
    // A day is not a moment, but programs print one with its midnight.
    return field.input === "date" ? read.replace(/[ T]00:00(:00(\.0+)?)?Z?$/, "") : read;
  };
}

interface Found {
  text: string;
  line: number;
}

type Ask = (question: Omit<Question, "text">, example: Found, doubt: string) => void;

function choiceReader(choices: { value: string; label: string }[]): (text: string) => string {
  const plain = (text: string): string =>
    text
      .trim()
      .replace(/[\s_-]+/g, " ")
      .toLowerCase();
  const values = new Map(
    choices.flatMap(({ value, label }) => [
      [plain(label), value],
      [plain(value), value],
    ]),
  );
  return (text) =>
    choices.find(({ value }) => value === text || named(YES_AND_NO, value)?.test(text.trim()))?.value ??
    values.get(plain(text)) ??
    text;
}

function dateReader(found: Found[], plan: Plan, ask: Ask): (text: string) => string {
  const dates = found.flatMap((each) => {
    const match = SLASHED.exec(each.text);
    return match ? { ...each, first: Number(match[1]), second: Number(match[3]) } : [];
  });
  const [dayFirst, monthFirst] = [
    dates.some(({ first }) => first > 12),
    dates.some(({ second }) => second > 12),
  ];
  const order = dayFirst === monthFirst ? plan.dateOrder : dayFirst ? "DMY" : "MDY";
  const open = dates.find(({ first, second }) => first !== second && Math.max(first, second) <= 12);
  if (order !== "DMY" && order !== "MDY") {
    const options = [
      { value: "DMY", label: "Day first" },
      { value: "MDY", label: "Month first" },
    ];
    if (open) ask({ setting: "dateOrder", options }, open, "could have the day or the month first");
    return (text) => text;
  }
  return (text) => text.trim().replace(SLASHED, order === "DMY" ? "$4-$3-$1" : "$4-$1-$3");
}

function numberReader(found: Found[], plan: Plan, ask: Ask): (text: string) => string {
  const clear = found.filter(({ text }) => !THREE_AFTER_MARK.test(text));
  // The last mark is the decimal one, unless it is repeated.
  const marks = new Set(
    clear.flatMap(({ text }) =>
      /(\.\d+\.|,\d+,)\d+$/.test(text)
        ? text.includes(".")
          ? ","
          : "."
        : (/([.,])\d+$/.exec(text)?.[1] ?? []),
    ),
  );
  const decimal = marks.size === 1 ? [...marks][0] : plan.decimal;
  const open = found.find(({ text }) => THREE_AFTER_MARK.test(text));
  if (decimal !== "." && decimal !== ",") {
    const options = [
      { value: ".", label: "A point marks the decimals" },
      { value: ",", label: "A comma marks the decimals" },
    ];
    if (open) ask({ setting: "decimal", options }, open, "could be in the thousands or have three decimals");
    return (text) => text;
  }
  return (text) => {
    const mark = THREE_AFTER_MARK.exec(text.trim())?.[1];
    return mark === undefined ? text : mark === decimal ? `${text.trim()}0` : text.trim().replace(mark, "");
  };
}
