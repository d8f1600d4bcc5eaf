// How a file is to be read. What the user has not said is worked out here, or else asked.
import iconv from "iconv-lite";
import type { Resource } from "../admin";
import { tooLarge } from "../files/too-large";
import { limits } from "../limits";
import { named } from "../model/lookup";
import { Refusal } from "../refusal";
import { columnCalled, type TransferColumn } from "./columns";
import { readCsv } from "./read-csv";
import { readWorkbook } from "./read-workbook";
import { HEADING_WITHIN, refuseTooManyRows, type Sheet, type SheetRow, textOfCell } from "./sheet";

export interface Plan {
  /** By heading, the field to read a column into. Empty ignores it. */
  map?: Record<string, string>;
  /** By field, a value for every row. */
  fixed?: Record<string, string>;
  /** By field, what a value in the file stands for. */
  values?: Record<string, Record<string, string>>;
  /** The field that finds existing records, "id" for the key, or "none". */
  match?: string;
  encoding?: string;
  dateOrder?: string;
  decimal?: string;
}

export interface Question {
  setting: "encoding" | "dateOrder" | "decimal";
  text: string;
  options: { value: string; label: string }[];
}

export interface Source {
  heading: string;
  /** Its place in a row, or for a fixed value the value. */
  from: number | { fixed: string };
  column: TransferColumn;
}

export interface Layout {
  headings: string[];
  /** The number of cells that a row must have, unless it is a workbook's. */
  width: number | null;
  rows: SheetRow[];
  sources: Source[];
  /** The fields that together find an existing record. */
  match: Source[];
  questions: Question[];
}

const BY_KEY = "id";
const NO_MATCH = "none";
const NOT_IN_FIRST_SHEET = "The workbook’s first sheet has no table. Move the sheet to import to the front.";

export async function readSheet(name: string, bytes: Buffer, encoding?: string): Promise<Sheet> {
  const objection = tooLarge({ name, size: bytes.length }, limits.importBytes);
  if (objection) throw new Refusal(objection);
  const start = bytes.toString("hex", 0, 4);
  if (start === "d0cf11e0")
    throw new Refusal("This is an old XLS workbook, or one with a password. Save it as XLSX or CSV.");
  return start === "504b0304" ? readWorkbook(bytes) : readCsv(bytes, encoding);
}

export function layOut({ model }: Resource, columns: TransferColumn[], sheet: Sheet, plan: Plan): Layout {
  const byName = (name: string): TransferColumn => {
    const column = columnCalled(columns, name);
    if (!column)
      throw new Refusal(
        `There is no field "${name}". There are: ${columns.map((each) => each.name).join(", ")}.`,
      );
    return column;
  };
  const mapped = new Map(
    Object.entries(plan.map ?? {}).map(([heading, name]) => [
      heading.trim().toLowerCase(),
      name ? byName(name) : undefined,
    ]),
  );
  const meaningOf = (heading: string): TransferColumn | undefined =>
    mapped.has(heading.toLowerCase()) ? mapped.get(heading.toLowerCase()) : columnCalled(columns, heading);

  const { headings, rows } = splitAtHeading(
    sheet,
    (heading) => mapped.has(heading.toLowerCase()) || columnCalled(columns, heading) !== undefined,
  );
  const missing = Object.keys(plan.map ?? {}).find(
    (heading) => !headings.some((each) => each.toLowerCase() === heading.trim().toLowerCase()),
  );
  if (missing !== undefined)
    throw new Refusal(`The file has no column "${missing}". It has: ${headings.join(", ")}.`);

  const chosen = [...mapped.values()];
  const fromFile = headings.flatMap((heading, from): Source[] => {
    const column = meaningOf(heading);
    // A column that was chosen for a field outranks one that is merely named like it.
    return column && (mapped.has(heading.toLowerCase()) || !chosen.includes(column))
      ? [{ heading, from, column }]
      : [];
  });
  if (sheet.isWorkbook && fromFile.length === 0 && rows.length === 0) throw new Refusal(NOT_IN_FIRST_SHEET);
  const fixed = Object.entries(plan.fixed ?? {}).map(([name, value]): Source => ({
    heading: name,
    from: { fixed: value },
    column: byName(name),
  }));
  const sources = [...fromFile, ...fixed];
  for (const source of sources) {
    const twin = sources.find((other) => other !== source && other.column === source.column);
    if (twin)
      throw new Refusal(
        `Both “${source.heading}” and “${twin.heading}” are for the field ${source.column.name}. Ignore one of them.`,
      );
  }

  const own = fromFile.filter(({ column }) => column.of === "record");
  const key = own.filter(
    ({ column: { field } }) =>
      field.columns.length > 0 && field.columns.every((name) => model.key.includes(name)),
  );
  const hasKey = model.key.every((name) => key.some(({ column }) => column.field.columns.includes(name)));
  const unique = fromFile.filter(({ column }) => column.isUnique && ["record", "part"].includes(column.of));
  const wanted = plan.match ?? (hasKey ? BY_KEY : (unique[0]?.column.name ?? NO_MATCH));
  const match =
    wanted === NO_MATCH
      ? []
      : wanted === BY_KEY && hasKey
        ? key
        : unique.filter(({ column }) => column === columnCalled(columns, wanted));
  if (wanted !== NO_MATCH && match.length === 0)
    throw new Refusal(
      `Records cannot be matched by "${wanted}": it must be a unique field that the file has.`,
    );

  // Some programs end every row but the heading with a separator.
  const isPadded =
    rows.length > 1 && rows.every(({ cells }) => cells.length === headings.length + 1 && cells.at(-1) === "");
  const width = sheet.isWorkbook ? null : headings.length + Number(isPadded);
  return {
    headings,
    width,
    rows,
    sources,
    match,
    questions: sheet.undecoded ? [askEncoding(sheet.undecoded)] : [],
  };
}

/** The heading is the first row that names the most fields, or failing that the first that is as wide as any. */
function splitAtHeading(
  { rows, isWorkbook }: Sheet,
  isKnown: (heading: string) => boolean,
): { headings: string[]; rows: SheetRow[] } {
  const top = rows
    .slice(0, HEADING_WITHIN)
    .map(({ cells }) => cells.map((cell) => textOfCell(cell).replace(/\s+/g, " ").trim()));
  const widest = Math.max(...top.map((texts) => texts.filter(Boolean).length));
  // A row of data can hold a field's name by chance, so only a title above is passed over.
  const firstWide = top.findIndex((texts) => texts.filter(Boolean).length * 2 > widest);
  const scores = top.map((texts, index) =>
    index <= firstWide || texts.filter(isKnown).length > 1 ? texts.filter(isKnown).length : 0,
  );
  const best = Math.max(0, ...scores);
  const at = best > 0 ? scores.indexOf(best) : firstWide;
  const texts = top[at];
  if (!texts) throw new Refusal(isWorkbook ? NOT_IN_FIRST_SHEET : "The file is empty.");
  refuseTooManyRows(rows.length - at - 1);
  const headings = texts.map((text, index) => (text === "" ? `Column ${index + 1}` : text));
  // The heading may be repeated, as on each page of a report.
  const isData = ({ cells }: SheetRow): boolean =>
    texts.length < 2 || cells.some((cell, index) => textOfCell(cell).trim() !== (texts[index] ?? ""));
  return { headings, rows: rows.slice(at + 1).filter(isData) };
}

const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  macintosh: "Old Mac",
  cp850: "DOS",
  shift_jis: "Japanese",
  gb18030: "Chinese",
};

function askEncoding(sample: Uint8Array): Question {
  const options = Object.keys(ENCODINGS).map((value) => ({
    value,
    label: `${named(ENCODINGS, value)}: …${iconv.decode(Buffer.from(sample), value).replace(/\s+/g, " ")}…`,
  }));
  return {
    setting: "encoding",
    text: "The file is not UTF-8, and does not say what encoding it has. Which of these reads right?",
    options,
  };
}
