// csv-stringify would take as long for these few rules as all the rest of an export does.
import { escapeFormula } from "./read-csv";
import type { WorkbookCell } from "./write-workbook";

/** Without it, Excel takes a file for the local code page. */
export const BYTE_ORDER_MARK = "\uFEFF";

/** This has every usual separator, since some readers guess which one a file uses. */
const SPECIAL_CHARACTER = /[",;\t|\r\n]/;

export function csvLine(cells: WorkbookCell[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

function csvCell(cell: WorkbookCell): string {
  if (cell === "") return "";
  const text = typeof cell === "string" ? escapeFormula(cell) : String(Object.values(cell)[0]);
  // Some readers trim a cell that has no quotes.
  const needsQuotes = SPECIAL_CHARACTER.test(text) || text.trim() !== text;
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function* writeCsv(
  batches: AsyncIterable<WorkbookCell[][]> | WorkbookCell[][][],
): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK;
  for await (const rows of batches) yield rows.map(csvLine).join("");
}
