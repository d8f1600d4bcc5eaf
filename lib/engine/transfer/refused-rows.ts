import { stringify } from "csv-stringify/sync";
import { translator } from "../i18n/translate";
import type { Locale } from "../user";
import type { Report } from "./report";
import { withGuard } from "./sheets/read-csv";
import { type ImportFile, readSheet } from "./sheets/read-sheet";
import { textOfCell } from "./sheets/sheet";

/** The refused rows beside their reasons, as a CSV file that can be mended and imported in its turn. */
export async function refusedRowsCsv(
  file: ImportFile,
  encoding: string | undefined,
  report: Report,
  locale: Partial<Locale> = {},
): Promise<string> {
  const t = translator(locale);
  const reasons = new Map(report.refused.map(({ line, reasons: own }) => [line, own.join(" ")]));
  const { rows } = await readSheet(file, { encoding, sheet: report.workbook?.sheet });
  const headings = report.columns.map(({ heading }) => heading);
  const lines = rows.flatMap(({ line, cells }) => {
    const reason = reasons.get(line);
    const padded = Array.from(
      { length: Math.max(cells.findLastIndex((cell) => cell !== "") + 1, headings.length) },
      (_, index) => textOfCell(cells[index]),
    );
    return reason === undefined ? [] : [[t("Line {line}. {reasons}", { line, reasons: reason }), ...padded]];
  });
  return stringify(
    [[t("Why it was refused"), ...headings], ...lines].map((cells) => cells.map(withGuard)),
    { bom: true, record_delimiter: "windows" },
  );
}
