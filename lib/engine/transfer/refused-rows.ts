import { stringify } from "csv-stringify/sync";
import type { Report } from "./import";
import { readSheet } from "./plan";
import { withGuard } from "./read-csv";
import { textOfCell } from "./sheet";

/** The refused rows beside their reasons, as a CSV file that can be mended and imported in its turn. */
export async function refusedRowsCsv(
  file: { name: string; content: Buffer },
  encoding: string | undefined,
  report: Report,
): Promise<string> {
  const reasons = new Map(report.refused.map(({ line, reasons: own }) => [line, own.join(" ")]));
  const { rows } = await readSheet(file.name, file.content, encoding);
  const headings = report.columns.map(({ heading }) => heading);
  const lines = rows.flatMap(({ line, cells }) => {
    const reason = reasons.get(line);
    const padded = Array.from({ length: Math.max(cells.length, headings.length) }, (_, index) =>
      textOfCell(cells[index]),
    );
    return reason === undefined ? [] : [[`Line ${line}. ${reason}`, ...padded]];
  });
  return stringify(
    [["Why it was refused", ...headings], ...lines].map((cells) => cells.map(withGuard)),
    { bom: true, record_delimiter: "windows" },
  );
}
