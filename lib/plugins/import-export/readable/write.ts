// Writes an export for people. Its first row is the heading.
import { splitLongTexts } from "../sheets/long-text";
import { writeCsv } from "../sheets/write-csv";
import { cellXml, escapeXml, MAIN, rowXml, type WorkbookCell, zipWorkbook } from "../sheets/write-workbook";
import type { ReadableCell } from "./cell";

type Batches = AsyncIterable<ReadableCell[][]> | ReadableCell[][][];

/** In characters. */
const WIDTHS = { least: 8, most: 60, margin: 3 };
/** The widths of the columns come before the rows in the file, so they go by this many rows. */
const MEASURED_ROWS = 200;
/** Workbooks keep the lower numbers for the formats that are built in. */
const FIRST_OWN_FORMAT = 164;

/** This starts like a formula, but holds nothing that could run. */
const NEGATIVE_AMOUNT = /^-\p{Sc}?\d[\d.,\p{Zs}]*[\p{Sc}%]?$/u;

export function writeReadable(batches: Batches, isWorkbook: boolean): AsyncIterable<string | Uint8Array> {
  if (!isWorkbook) return writeCsv(asTexts(batches));
  const styles = new Map<string, Style>();
  // The styles come second, since the cells show which of them are needed.
  return zipWorkbook({
    "xl/worksheets/sheet1.xml": sheetXml(batches, styles),
    "xl/styles.xml": stylesXml(styles),
  });
}

async function* asTexts(batches: Batches): AsyncGenerator<WorkbookCell[][]> {
  for await (const rows of batches)
    yield rows.map((cells) =>
      cells.map(({ text }) => (NEGATIVE_AMOUNT.test(text) ? { number: text } : text)),
    );
}

interface Style extends Pick<ReadableCell, "format" | "isBold"> {
  index: number;
}

async function* sheetXml(batches: Batches, styles: Map<string, Style>): AsyncGenerator<string> {
  function xmlOf(cell: ReadableCell | string): string {
    if (typeof cell === "string") return cellXml(cell);
    const { text, number, format, isBold = false } = cell;
    const name = `${isBold} ${format}`;
    const style = styles.get(name) ?? { format, isBold, index: styles.size + 1 };
    styles.set(name, style);
    return ` s="${style.index}"${cellXml(number === undefined ? text : { number })}`;
  }

  let line = 0;
  let headings: string[] = [];
  for await (const rows of withFirstRowsTogether(batches)) {
    if (line === 0) {
      headings = rows[0]?.map(({ text }) => text) ?? [];
      rows[0] = headings.map((text) => ({ text, isBold: true }));
      yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>${widthsXml(rows)}<sheetData>`;
    }
    const plain = rows.map((cells) =>
      cells.map((cell) => (cell.number === undefined && !cell.isBold ? cell.text : cell)),
    );
    yield plain.map((cells) => rowXml(splitLongTexts(cells, headings), ++line, xmlOf)).join("");
  }
  yield "</sheetData></worksheet>";
}

async function* withFirstRowsTogether(batches: Batches): AsyncGenerator<ReadableCell[][]> {
  let first: ReadableCell[][] | null = [];
  for await (const rows of batches) {
    if (first === null) yield rows;
    else if ((first = first.concat(rows)).length > MEASURED_ROWS) {
      yield first;
      first = null;
    }
  }
  if (first) yield first;
}

function widthsXml(rows: ReadableCell[][]): string {
  const columns = (rows[0] ?? []).map((_, index) => {
    const longest = rows.reduce((most, cells) => Math.max(most, widthOf(cells[index])), 0);
    const width = Math.min(Math.max(longest + WIDTHS.margin, WIDTHS.least), WIDTHS.most);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return columns.length > 0 ? `<cols>${columns.join("")}</cols>` : "";
}

/** A number that is wider than its column shows as ####, and a spreadsheet may write it longer than its text. */
function widthOf({ text, number }: ReadableCell = { text: "" }): number {
  const start = text.slice(0, WIDTHS.most);
  const wide = start.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu)?.length ?? 0;
  return start.length + wide + (number === undefined ? 0 : 2);
}

function* stylesXml(used: Map<string, Style>): Generator<string> {
  const styles = [...used.values()];
  const codes = [...new Set(styles.flatMap(({ format }) => (typeof format === "string" ? format : [])))];
  const formats = codes.map(
    (code, index) =>
      `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${escapeXml(code).replaceAll('"', "&quot;")}"/>`,
  );
  const cells = styles.map(({ format = 0, isBold }) => {
    const id = typeof format === "string" ? FIRST_OWN_FORMAT + codes.indexOf(format) : format;
    return `<xf numFmtId="${id}" fontId="${Number(isBold)}" applyNumberFormat="1" applyFont="1"/>`;
  });
  const font = '<sz val="11"/><name val="Calibri"/>';
  yield `<styleSheet xmlns="${MAIN}">${codes.length > 0 ? `<numFmts count="${codes.length}">${formats.join("")}</numFmts>` : ""}<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0"/></cellStyleXfs><cellXfs count="${cells.length + 1}"><xf numFmtId="0"/>${cells.join("")}</cellXfs></styleSheet>`;
}
