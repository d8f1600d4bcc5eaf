import { limits } from "../limits";
import { Refusal } from "../refusal";
import { formatCount } from "../wording";

/** A workbook's number is known to be one, so its decimal point needs no guessing. */
export type Cell = string | { number: string };

export interface SheetRow {
  line: number;
  cells: Cell[];
}

/** A file's rows, without the empty ones. */
export interface Sheet {
  rows: SheetRow[];
  /** In a workbook a cell cannot slip into the next column, so a row may be of any length. */
  isWorkbook: boolean;
  /** Set if the text was not Unicode and no encoding was named: a piece of it that shows the difference. */
  undecoded?: Uint8Array;
}

export function textOfCell(cell: Cell = ""): string {
  return typeof cell === "string" ? cell : cell.number;
}

// For a title and a heading above the rows.
export const HEADING_WITHIN = 20;

export function addRow(rows: SheetRow[], row: SheetRow): void {
  if (row.cells.every((cell) => textOfCell(cell).trim() === "")) return;
  refuseTooManyRows(rows.push(row) - HEADING_WITHIN);
}

export function refuseTooManyRows(count: number): void {
  if (count > limits.importRows)
    throw new Refusal(
      `The file has more than the limit of ${formatCount(limits.importRows)} rows. Split it.`,
    );
}

/** Lets the server answer other requests in the middle of long work. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
