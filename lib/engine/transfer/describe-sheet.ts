import {
  asLabel,
  labelled,
  listOf,
  type Message,
  msg,
  type Phrase,
  quoted,
  type Value,
} from "../i18n/translatable";
import type { Translator } from "../i18n/translate";
import { Refusal } from "../refusal";
import type { Question } from "./plan";
import type { EncodingGuess, Sheet } from "./sheets/sheet";
import type { Table } from "./split-table";

const MOST_NAMED = 10;

/** What the user must be told or asked about the file as a whole. */
export function describeSheet(
  { guess, workbook }: Sheet,
  table: Table,
  t: Translator,
): { questions: Question[]; notes: string[]; encodings?: Question["options"] } {
  if (table.headings.length === 0)
    throw new Refusal(msg(workbook ? "The workbook has no table." : "The file is empty."));
  if (workbook) return { questions: [], notes: describeWorkbook(workbook, table).map(t.text) };
  const [best] = guess?.candidates ?? [];
  if (!guess || !best) return { questions: [], notes: [] };
  return guess.isSure
    ? {
        questions: [],
        notes: [
          t("The file is read as {name} ({encoding}): “{sample}”.", {
            name: asLabel(best.label),
            encoding: best.encoding,
            sample: best.sample,
          }),
        ],
        encodings: askEncoding(guess, t).options,
      }
    : { questions: [askEncoding(guess, t)], notes: [] };
}

function askEncoding({ candidates }: EncodingGuess, t: Translator): Question {
  return {
    setting: "encoding",
    text: t("The file is not UTF-8, and does not say what encoding it has. Which of these reads right?"),
    options: candidates.map(({ encoding, label, sample }) => ({
      value: encoding,
      label: t.text(labelled(label, sample)),
    })),
  };
}

function describeWorkbook(
  { sheet, sheets, hiddenColumns }: NonNullable<Sheet["workbook"]>,
  { rows, headings }: Table,
): Message[] {
  const others = sheets.flatMap(({ name, isHidden }) =>
    name === sheet ? [] : isHidden ? msg("“{sheet}” (hidden)", { sheet: name }) : quoted(name),
  );
  const lines = rows.flatMap(({ line, isHidden }) => (isHidden ? String(line) : []));
  const columns = hiddenColumns.flatMap((place) => (headings[place] ? quoted(headings[place]) : []));
  const note = (items: Value[], word: (count: number, list: Phrase) => Message): Message[] => {
    const more =
      items.length > MOST_NAMED ? [msg("{count, number} more", { count: items.length - MOST_NAMED })] : [];
    return items.length === 0 ? [] : [word(items.length, listOf([...items.slice(0, MOST_NAMED), ...more]))];
  };
  return [
    ...note(others, (count, sheets) =>
      msg(
        "Only the sheet “{sheet}” is read. {count, plural, one {The other is {sheets}.} other {The others are {sheets}.}}",
        { sheet, count, sheets },
      ),
    ),
    ...note(lines, (count, lines) =>
      msg(
        "{count, plural, one {A hidden row is read like the rest: line {lines}.} other {Hidden rows are read like the rest: lines {lines}.}}",
        { count, lines },
      ),
    ),
    ...note(columns, (count, columns) =>
      msg(
        "{count, plural, one {A hidden column is read like the rest: {columns}.} other {Hidden columns are read like the rest: {columns}.}}",
        { count, columns },
      ),
    ),
  ];
}
