// Writes a workbook as it goes. The libraries for this keep every row until the end.
import { Zip, ZipDeflate } from "fflate";
import { msg } from "../../../engine/i18n/translatable";
import { Refusal } from "../../../engine/refusal";
import { splitLongTexts } from "./long-text";

/** A day and a moment are as the user's clock shows them. */
export type WorkbookCell = string | { number: string } | { day: string } | { moment: string };

const MOST_ROWS = 1_048_576;
export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const PARTS = {
  "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  "_rels/.rels": `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="rId1" Type="${OFFICE}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
  "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets><sheet name="Export" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  "xl/_rels/workbook.xml.rels": `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="rId1" Type="${OFFICE}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="rId2" Type="${OFFICE}/styles" Target="styles.xml"/></Relationships>`,
};

/** Each time shows its zone, so that it stays the same moment in any hands, and through a save as CSV. */
const stylesFor = (timeZone: string): string =>
  `<styleSheet xmlns="${MAIN}"><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd hh:mm:ss\\ &quot;${escapeXml(timeZone)}&quot;"/></numFmts><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0"/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/></cellXfs></styleSheet>`;

/** The first row is the heading. */
export function writeWorkbook(
  batches: AsyncIterable<WorkbookCell[][]> | WorkbookCell[][][],
  timeZone: string,
): AsyncGenerator<Uint8Array> {
  async function* sheet(): AsyncGenerator<string> {
    yield `<worksheet xmlns="${MAIN}"><sheetFormatPr defaultColWidth="${"2027-01-08 14:30:00 ".length + timeZone.length}" defaultRowHeight="15"/><sheetData>`;
    let line = 0;
    let headings: string[] | undefined;
    for await (const rows of batches) {
      const names = (headings ??= rows[0]?.map(String) ?? []);
      yield rows.map((cells) => rowXml(splitLongTexts(cells, names), ++line, cellXml)).join("");
    }
    yield "</sheetData></worksheet>";
  }
  return zipWorkbook({ "xl/styles.xml": [stylesFor(timeZone)], "xl/worksheets/sheet1.xml": sheet() });
}

/** Takes the styles and the sheet, each in pieces. It reads them one after the other. */
export async function* zipWorkbook(
  parts: Record<string, Iterable<string> | AsyncIterable<string>>,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, data) => {
    if (error) throw error;
    ready.push(data);
  });
  const fixed = Object.entries(PARTS).map(([name, xml]) => [name, [xml]] as const);
  for (const [name, pieces] of [...fixed, ...Object.entries(parts)]) {
    const part = new ZipDeflate(name, { level: 3 });
    archive.add(part);
    part.push(Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for await (const piece of pieces) {
      part.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  archive.end();
  yield* ready;
}

export function fitsInWorkbook(rows: number): boolean {
  return rows < MOST_ROWS;
}

/** `xmlOf` gives a cell's further attributes and its content. */
export function rowXml<Cell>(
  cells: (Cell | string)[],
  line: number,
  xmlOf: (cell: Cell | string) => string,
): string {
  if (line > MOST_ROWS) throw new Refusal(msg("A workbook cannot hold this many rows."));
  return `<row r="${line}">${cells.map((cell, index) => (cell === "" ? "" : `<c r="${letters(index)}${line}"${xmlOf(cell)}</c>`)).join("")}</row>`;
}

function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function cellXml(cell: WorkbookCell): string {
  if (typeof cell === "string")
    return ` t="inlineStr"><is><t xml:space="preserve">${escapeXml(cell)}</t></is>`;
  if ("number" in cell) return `><v>${cell.number}</v>`;
  return "day" in cell ? ` s="1"><v>${serialOf(cell.day)}</v>` : ` s="2"><v>${serialOf(cell.moment)}</v>`;
}

/** A day, or a day and a time after a space, as the number that a workbook has for it. */
export function serialOf(text: string): number {
  const [day, time = "00:00"] = text.split(" ");
  return (Date.parse(`${day}T${time}Z`) - Date.UTC(1899, 11, 30)) / 86_400_000;
}

/** XML cannot hold most control characters, so workbooks spell them as _x000D_. */
export function escapeXml(text: string): string {
  return text
    .replace(
      /_(?=x[\dA-F]{4}_)|(?![\n\t])\p{Cc}|[\uFFFE\uFFFF]/giu,
      (odd) => `_x${odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
