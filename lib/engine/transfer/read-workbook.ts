// Reads the first visible sheet piece by piece. The libraries for this unpack everything first, and lose
// the format that makes the number 2134 the postal code 02134.
import { Decimal } from "@prisma/client/runtime/client";
import { Unzip, UnzipInflate } from "fflate";
import { SaxesParser } from "saxes";
import { limits } from "../limits";
import { Refusal } from "../refusal";
import { addRow, breathe, type Cell, type Sheet, type SheetRow } from "./sheet";

type Attributes = Record<string, string | undefined>;

interface Listener {
  open?: (tag: string, attributes: Attributes) => void;
  /** `text` is what the element held directly. */
  close?: (tag: string, text: string) => void;
}

const PIECE = 8 * 1024;
const LONGEST_RUN = 5_000_000;
const MOST_COLUMNS = 1000;
const BUILT_IN_FORMATS: Record<string, string> = {
  14: "d",
  15: "d",
  16: "d",
  17: "d",
  18: "h",
  19: "h",
  20: "h",
  21: "h",
  22: "d h",
  45: "h",
  46: "h",
  47: "h",
};

export async function readWorkbook(bytes: Buffer): Promise<Sheet> {
  try {
    const book = await readIndex(bytes);
    return { rows: await readRows(bytes, book), isWorkbook: true };
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal("This workbook is damaged, or is not an XLSX file. Save it again as XLSX or CSV.");
  }
}

interface Book {
  sheetPath: string;
  strings: string[];
  /** By a cell's style. */
  formats: string[];
  epoch: number;
}

async function readIndex(bytes: Buffer): Promise<Book> {
  const book: Book = { sheetPath: "", strings: [], formats: [], epoch: Date.UTC(1899, 11, 30) };
  const [targets, codes] = [
    new Map<string | undefined, string>(),
    new Map<string | undefined, string | undefined>(Object.entries(BUILT_IN_FORMATS)),
  ];
  let [sheetId, inCellStyles]: [string | undefined, boolean] = [undefined, false];
  const strings = richText();
  const listeners: Record<string, Listener> = {
    "xl/workbook.xml": {
      open(tag, attributes) {
        if (tag === "workbookPr" && ["1", "true"].includes(attributes.date1904 ?? ""))
          book.epoch = Date.UTC(1904, 0, 1);
        if (tag === "sheet" && (attributes.state ?? "visible") === "visible")
          sheetId ??= Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
      },
    },
    "xl/_rels/workbook.xml.rels": {
      open: (_, { Id, Target = "" }) =>
        void targets.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
    },
    "xl/styles.xml": {
      open(tag, { numFmtId, formatCode }) {
        if (tag === "numFmt") codes.set(numFmtId, formatCode);
        if (tag === "cellXfs") inCellStyles = true;
        if (tag === "xf" && inCellStyles) book.formats.push(codes.get(numFmtId) ?? "");
      },
      close: (tag) => void (inCellStyles &&= tag !== "cellXfs"),
    },
    "xl/sharedStrings.xml": {
      open: strings.open,
      close(tag, text) {
        strings.close(tag, text);
        if (tag === "si") book.strings.push(strings.take());
      },
    },
  };
  await readParts(bytes, listeners);
  const sheetPath = sheetId && targets.get(sheetId);
  if (!sheetPath) throw new Error("No sheet");
  return { ...book, sheetPath };
}

/** Joins the runs of a text, without the reading aids that Japanese workbooks add. */
function richText(): Required<Listener> & { take: () => string } {
  let [joined, isAid] = ["", false];
  return {
    open: (tag) => void (isAid ||= tag === "rPh"),
    close(tag, text) {
      if (tag === "rPh") isAid = false;
      if (tag === "t" && !isAid) joined += text;
    },
    take() {
      const text = joined.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      joined = "";
      return text;
    },
  };
}

async function readRows(bytes: Buffer, book: Book): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const inline = richText();
  let row: SheetRow = { line: 0, cells: [] };
  let [cell, column, value, isFormula]: [Attributes, number, string | null, boolean] = [{}, -1, null, false];
  const listener: Listener = {
    open(tag, attributes) {
      inline.open(tag, attributes);
      if (tag === "row") [row, column] = [{ line: Number(attributes.r ?? row.line + 1), cells: [] }, -1];
      if (tag === "f") isFormula = true;
      if (tag !== "c") return;
      const letters = /^[A-Z]+/.exec(attributes.r ?? "")?.[0];
      column = letters
        ? Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
        : column + 1;
      [cell, value, isFormula] = [attributes, null, false];
    },
    close(tag, text) {
      inline.close(tag, text);
      if (tag === "v") value = text;
      if (tag === "row") addRow(rows, { ...row, cells: Array.from(row.cells, (each) => each ?? "") });
      if (tag !== "c") return;
      const where = `The cell ${cell.r ?? `in row ${row.line}`}`;
      if (cell.t === "e") throw new Refusal(`${where} holds the error ${value}. Mend it in the workbook.`);
      if (isFormula && !value && cell.t !== "str")
        throw new Refusal(
          `${where} is a formula with no stored result. Open the workbook and save it again.`,
        );
      const content = cell.t === "inlineStr" ? inline.take() : cellOf(book, cell, value ?? "");
      if (content === "") return;
      if (column >= MOST_COLUMNS) throw new Refusal(`${where} is past the limit of ${MOST_COLUMNS} columns.`);
      row.cells[column] = content;
    },
  };
  await readParts(bytes, { [book.sheetPath]: listener });
  return rows;
}

function cellOf(
  { strings, formats, epoch }: Book,
  { t: type = "n", s: style }: Attributes,
  value: string,
): Cell {
  if (type === "s") return strings[Number(value)] ?? "";
  if (type === "b") return String(value === "1");
  if (type !== "n" || value === "") return value;

  const format = (formats[Number(style ?? 0)] ?? "").replace(/"[^"]*"|\[[^\]]*\]|\\.|General/gi, "");
  if (/[dyhs]|mmm/i.test(format)) {
    // Workbooks believe in 29 February 1900.
    const days =
      Number(value) +
      (new Date(epoch).getUTCFullYear() === 1899 && Number(value) >= 1 && Number(value) < 60 ? 1 : 0);
    const [day = "", time = ""] = new Date(epoch + Math.round(days * 86_400_000))
      .toISOString()
      .replace(/(\.000)?Z$/, "")
      .split("T");
    return /[dy]/i.test(format) || days >= 1 ? `${day} ${time}`.replace(/ 00:00:00$/, "") : time;
  }
  // Past 15 digits a workbook's number is noise from its binary form.
  const number = new Decimal(value);
  const digits = (number.isInteger() ? number : number.toSignificantDigits(15)).toFixed();
  return /^0{2,}$/.test(format) && /^\d+$/.test(digits)
    ? digits.padStart(format.length, "0")
    : { number: digits };
}

async function readParts(bytes: Buffer, listeners: Record<string, Listener | undefined>): Promise<void> {
  const tooLarge = new Refusal(
    `This workbook unpacks to more than the limit of ${limits.unpackedBytes / 2 ** 20} MB, or 200 times its size.`,
  );
  let [unpacked, unfinished] = [0, 0];
  const archive = new Unzip((file) => {
    const listener = listeners[file.name];
    if (!listener) return;
    if ((file.originalSize ?? 0) > limits.unpackedBytes) throw tooLarge;
    const [parser, decoder] = [new SaxesParser(), new TextDecoder()];
    let [text, sinceTag] = ["", 0];
    const local = (name: string): string => name.slice(name.indexOf(":") + 1);
    parser.on("text", (more) => void (text += more));
    parser.on("cdata", (more) => void (text += more));
    parser.on("opentag", ({ name, attributes }) => {
      [text, sinceTag] = ["", 0];
      listener.open?.(local(name), attributes as Attributes);
    });
    parser.on("closetag", ({ name }) => listener.close?.(local(name), text));
    unfinished++;
    file.ondata = (error, data, isLast) => {
      if (error) throw error;
      // The size that an archive states may be a lie. No workbook packs to less than a 200th.
      if (
        (unpacked += data.length) > Math.min(limits.unpackedBytes, 200 * bytes.length + LONGEST_RUN) ||
        sinceTag > LONGEST_RUN
      )
        throw tooLarge;
      sinceTag += data.length;
      parser.write(decoder.decode(data, { stream: !isLast }));
      if (isLast) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE) {
    archive.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
    await breathe();
  }
  if (unfinished > 0 || unpacked === 0) throw new Error("Cut short");
}
