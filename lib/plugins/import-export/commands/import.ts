import { readFile, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import type { Settings } from "../../../cli/settings";
import { tooLarge } from "../../../engine/files/too-large";
import { limits } from "../../../engine/limits";
import { Refusal } from "../../../engine/refusal";
import { formatCount } from "../../../engine/wording";
import { findUndoHref } from "../../operations/offer-undo";
import { importFile } from "../import";
import type { Plan } from "../plan";
import { refusedRowsCsv } from "../refused-rows";
import { leftOutColumns, type Report } from "../report";
import { withResource } from "./with-resource";

interface Options extends Pick<
  Plan,
  "create" | "sheet" | "match" | "encoding" | "dateOrder" | "decimal" | "namesakes" | "dropTime"
> {
  map: string[];
  set: string[];
  value: string[];
  dryRun?: boolean;
  validOnly?: boolean;
  refused?: string;
  as?: string;
}

const FLAGS = {
  dateOrder: "--date-order",
  decimal: "--decimal",
  namesakes: "--namesakes",
  match: "--match",
  map: "--map",
};
const REFUSALS_SHOWN = 20;

export async function importCommand(
  settings: Settings,
  name: string,
  path: string,
  options: Options,
): Promise<void> {
  const { size } = await stat(path).catch(() => Promise.reject(new Refusal(`There is no file ${path}.`)));
  const sizeError = tooLarge({ name: path, size }, limits.importBytes);
  if (sizeError) throw new Refusal(sizeError);
  const file = {
    name: basename(path),
    content: await readFile(path).catch(() => Promise.reject(new Refusal(`${path} cannot be read.`))),
  };
  const plan = planOf(options);
  const mode = options.dryRun ? "dry run" : options.validOnly ? "valid only" : "all or nothing";

  await withResource(settings, name, options.as, async (context, resource) => {
    const onProgress = async (done: number, total: number): Promise<void> => {
      if (process.stderr.isTTY)
        process.stderr.write(done < total ? `${formatCount(done)} of ${formatCount(total)}\r` : "\x1b[K");
    };
    const report = await importFile(context, resource, file, {
      plan,
      mode,
      recalls: true,
      remembers: !options.dryRun,
      onProgress,
    });
    if (options.refused && report.refused.length > 0)
      await writeFile(options.refused, await refusedRowsCsv(file, plan.encoding, report));
    print(report, plan);
    if (await findUndoHref(context, report.change))
      console.log(`To take it back, run: staple undo ${report.change}`);
    if (report.refused.length > 0 && !options.validOnly) process.exitCode = 1;
  });
}

function planOf(options: Options): Plan {
  const { map, set, value, create, sheet, match, encoding, dateOrder, decimal, namesakes, dropTime } =
    options;
  const split = (flag: string, texts: string[], pattern: RegExp, form: string): string[][] =>
    texts.map((text) => {
      const parts = pattern.exec(text)?.slice(1);
      if (!parts) throw new Refusal(`Write ${flag} as ${form}, not "${text}".`);
      return parts;
    });
  const values: Plan["values"] = {};
  for (const [field = "", found = "", meant = ""] of split(
    "--value",
    value,
    /^([^:]+):(.*)=(.*)$/s,
    "field:found=meant",
  )) {
    values[field] = { ...values[field], [found]: meant };
  }
  return {
    map:
      map.length > 0 ? Object.fromEntries(split("--map", map, /^(.+)=(.*)$/s, "heading=field")) : undefined,
    fixed: Object.fromEntries(split("--set", set, /^([^=]+)=(.*)$/s, "field=value")),
    values,
    create,
    sheet,
    match,
    encoding,
    dateOrder: dateOrder?.toUpperCase(),
    decimal,
    namesakes,
    dropTime,
  };
}

function print(report: Report, plan: Plan): void {
  const { questions, notes, columns, workbook, refused, isStored, created, updated, unchanged } = report;
  for (const note of notes) console.error(note);
  if (report.encodings && !plan.encoding)
    console.error("If those letters look wrong, name the file's encoding with --encoding.");
  if (workbook && workbook.sheets.length > 1 && !plan.sheet)
    console.error("Choose another sheet with --sheet.");
  const asked = questions.map(({ setting, text, options }) =>
    [text, ...options.map(({ value, label }) => `  ${FLAGS[setting]} ${value}   ${label}`)].join("\n"),
  );
  if (asked.length > 0) throw new Refusal(asked.join("\n"));
  const { filled: ignored, empty } = leftOutColumns(report);
  if (columns.every(({ field }) => field === null) && Object.keys(plan.fixed ?? {}).length === 0) {
    throw new Refusal(
      `No column is named like a field: ${ignored.join(", ")}. Say what they are with --map.`,
    );
  }
  if (ignored.length > 0)
    console.error(`These columns match no field, and are left out: ${ignored.join(", ")}.`);
  if (empty.length > 0) console.error(`These columns are empty, and are left out: ${empty.join(", ")}.`);
  for (const sentence of report.parents) console.error(sentence);
  printRefusals(report);
  printUnknown(report);
  if (!isStored) printUpdates(report);
  const counts = Object.entries({ created, updated, unchanged, refused: refused.length }).map(
    ([fate, count]) => `${formatCount(count)} ${fate}`,
  );
  console.log(
    isStored
      ? `Imported: ${counts.join(", ")}.`
      : `Nothing was stored. It would have been ${counts.join(", ")}.`,
  );
}

function printRefusals({ refused, timeColumns }: Report): void {
  for (const { line, reasons } of refused.slice(0, REFUSALS_SHOWN))
    console.error(`Row ${line}. ${reasons.join(" ")}`);
  if (refused.length > REFUSALS_SHOWN)
    console.error(
      `${formatCount(refused.length - REFUSALS_SHOWN)} more refused. --refused <file> writes them all.`,
    );
  if (timeColumns.length > 0)
    console.error(`With --drop-time, the day alone is kept of: ${timeColumns.join(", ")}.`);
}

function printUnknown({ unknown, added, isStored }: Report): void {
  const quoted = (names: string[]): string => names.map((name) => `“${name}”`).join(", ");
  for (const [field, names] of Object.entries(unknown))
    console.error(
      `Unknown for ${field}: ${quoted(names)}. Say what each stands for with --value ${field}:found=meant.`,
    );
  if (Object.keys(unknown).length > 0)
    console.error("With --create <field>, a relation's unknown names become new records.");
  for (const [field, names] of Object.entries(added))
    console.error(`${isStored ? "New" : "Would be new"} for ${field}: ${quoted(names)}.`);
}

function printUpdates({ updates, updated }: Report): void {
  const quoted = (text: string): string => (text === "" ? "empty" : `“${text}”`);
  for (const { line, title, changes } of updates) {
    const inWords = changes.map(({ label, from, to }) => `${label} from ${quoted(from)} to ${quoted(to)}`);
    console.log(`Row ${line} would change “${title}”: ${inWords.join("; ")}.`);
  }
  if (updated > updates.length) console.log(`${formatCount(updated - updates.length)} more would change.`);
}
