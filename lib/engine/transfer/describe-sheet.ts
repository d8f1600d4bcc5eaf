import { Refusal } from "../refusal";
import { formatCount, listInWords } from "../wording";
import type { Question } from "./plan";
import type { EncodingGuess, Sheet } from "./sheets/sheet";
import type { Table } from "./split-table";

const MOST_NAMED = 10;

/** What the user must be told or asked about the file as a whole. */
export function describeSheet(
  { guess, workbook }: Sheet,
  table: Table,
): { questions: Question[]; notes: string[]; encodings?: Question["options"] } {
  if (table.headings.length === 0)
    throw new Refusal(workbook ? "The workbook has no table." : "The file is empty.");
  if (workbook) return { questions: [], notes: describeWorkbook(workbook, table) };
  const [best] = guess?.candidates ?? [];
  if (!guess || !best) return { questions: [], notes: [] };
  return guess.isSure
    ? {
        questions: [],
        notes: [`The file is read as ${best.label} (${best.encoding}): “${best.sample}”.`],
        encodings: askEncoding(guess).options,
      }
    : { questions: [askEncoding(guess)], notes: [] };
}

function askEncoding({ candidates }: EncodingGuess): Question {
  return {
    setting: "encoding",
    text: "The file is not UTF-8, and does not say what encoding it has. Which of these reads right?",
    options: candidates.map(({ encoding, label, sample }) => ({
      value: encoding,
      label: `${label}: ${sample}`,
    })),
  };
}

function describeWorkbook(
  { sheet, sheets, hiddenColumns }: NonNullable<Sheet["workbook"]>,
  { rows, headings }: Table,
): string[] {
  const others = sheets.flatMap(({ name, isHidden }) =>
    name === sheet ? [] : `“${name}”${isHidden ? " (hidden)" : ""}`,
  );
  const lines = rows.flatMap(({ line, isHidden }) => (isHidden ? String(line) : []));
  const columns = hiddenColumns.flatMap((place) => (headings[place] ? `“${headings[place]}”` : []));
  const note = (items: string[], one: string, many: string): string[] => {
    const more = items.length > MOST_NAMED ? [`${formatCount(items.length - MOST_NAMED)} more`] : [];
    const named = listInWords([...items.slice(0, MOST_NAMED), ...more]);
    return items.length === 0 ? [] : [`${items.length === 1 ? one : many} ${named}.`];
  };
  const read = `Only the sheet “${sheet}” is read.`;
  return [
    ...note(others, `${read} The other is`, `${read} The others are`),
    ...note(lines, "A hidden row is read like the rest: line", "Hidden rows are read like the rest: lines"),
    ...note(columns, "A hidden column is read like the rest:", "Hidden columns are read like the rest:"),
  ];
}
