// From a mail's bytes to its headers, its text and its files, however badly it is written.
import { extname } from "node:path";
import { convert } from "html-to-text";
import { detectExtension } from "nodemailer-10/lib/mime-funcs";
import PostalMime, { type Email } from "postal-mime";
import { cleanName } from "../files/stored-files";
import { msg } from "../i18n/translatable";
import { limits } from "../limits";
import { oneLine, storable } from "../mail/render";
import { Refusal } from "../refusal";
import { shorten } from "../wording";
import { decodeUnknown, isGarbled, recoverText, withoutMojibake } from "./charsets";

export interface ParsedMail extends Omit<Email, "subject" | "text" | "html" | "attachments"> {
  subject: string;
  text: string;
  files: { name: string; type: string; content: Buffer }[];
  /** The first header of this lower-case name, or "". */
  header: (name: string) => string;
}

const HEADER = /^[!-9;-~]+[ \t]*:/;
const LONGEST_HEAD = 256 * 1024;
const LONGEST_HTML = 2_000_000;

/** The header block and the rest, without the "From " line that a mail server's pipe puts first. */
export function splitMail(raw: Buffer): { head: string; body: Buffer } {
  const start = raw.toString("latin1", 0, LONGEST_HEAD);
  // With no blank line, the body starts at the first line that is no header.
  const end = (/\r?\n\r?\n/.exec(start) ?? /\r?\n(?![!-9;-~]+[ \t]*:|\s)/.exec(start))?.index ?? start.length;
  const head = start.slice(0, end).replace(/^(\xEF\xBB\xBF)?(From (?![ \t]*:).*\r?\n)?/, "");
  return { head, body: raw.subarray(end) };
}

export function looksLikeMail(raw: Buffer): boolean {
  return /^(from|to|subject|date|received|message-id)[ \t]*:/im.test(splitMail(raw).head);
}

/** The headers alone, which can be read even of a mail that is past a limit. */
export async function parseHead(raw: Buffer): Promise<ParsedMail> {
  const head = (await mendedHead(splitMail(raw).head)).toString();
  const email = await PostalMime.parse(`${head}\n\n`).catch(() => PostalMime.parse(""));
  return asParsed(email, "");
}

/** A `Refusal` says which limit it is past, or that it is no mail. */
export async function parseMail(raw: Buffer): Promise<ParsedMail> {
  if (raw.length > limits.incomingBytes)
    throw new Refusal(
      msg("It is over the limit of {megabytes, number} MB for one mail.", {
        megabytes: limits.incomingBytes / 2 ** 20,
      }),
    );
  if (!looksLikeMail(raw)) throw new Refusal(msg("It has none of the headers of a mail."));
  const { head, body } = splitMail(raw);
  const mended = Buffer.concat([
    await mendedHead(head),
    Buffer.from(/^\r?\n\r?\n/.test(body.toString("latin1", 0, 4)) ? "" : "\r\n"),
    body,
  ]);
  const email = await parse(mended);
  // The parts that its headers promise are not there.
  if (email.text === undefined && email.html === undefined && email.attachments.length === 0)
    return asParsed(email, await decodeUnknown(body.subarray(0, 4 * limits.textLength)));
  const isHtml = !email.text?.trim() && Boolean(email.html);
  const bodyOf = ({ text = "", html = "" }: Email): string => (isHtml ? html : text);
  const text = isGarbled(bodyOf(email))
    ? await recoverText(mended, bodyOf(email), (bytes) => parse(bytes).then(bodyOf))
    : bodyOf(email);
  return asParsed(email, isHtml ? htmlAsText(withoutMojibake(text)) : text);
}

async function parse(raw: Buffer): Promise<Email> {
  const [maxPartCount, maxNestingDepth] = [limits.incomingParts, limits.incomingNesting];
  try {
    return await PostalMime.parse(raw, { maxPartCount, maxNestingDepth });
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "EMAXPARTCOUNT")
      throw new Refusal(msg("It has more than {limit, number} parts.", { limit: maxPartCount }));
    if (code === "EMAXNESTINGDEPTH")
      throw new Refusal(
        msg("Its parts are nested more than {limit, number} levels deep.", { limit: maxNestingDepth }),
      );
    throw error;
  }
}

/** As UTF-8. A line that is no header would end the block, and the sender after it would be lost. */
async function mendedHead(head: string): Promise<Buffer> {
  const lines = (await decodeUnknown(Buffer.from(head, "latin1"))).split(/\r?\n/);
  const mend = (line: string): string =>
    HEADER.test(line) ? line.replace(/[ \t]*:/, ":") : /^\s/.test(line) ? line : ` ${line}`;
  return Buffer.from(lines.map(mend).join("\r\n"));
}

function htmlAsText(html: string): string {
  return convert(html.slice(0, LONGEST_HTML), {
    wordwrap: false,
    // By default only a <body> would be read, and that may be the one of a quoted mail.
    baseElements: { selectors: [] },
    limits: { maxDepth: 200 },
    selectors: [
      ...["img", "head", "title"].map((selector) => ({ selector, format: "skip" })),
      { selector: "a", options: { hideLinkHrefIfSameAsText: true } },
      { selector: "tr", format: "block", options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
      { selector: "td", format: "inlineSurround", options: { suffix: " " } },
      ...[1, 2, 3, 4, 5, 6].map((level) => ({ selector: `h${level}`, options: { uppercase: false } })),
    ],
  });
}

function asParsed(email: Email, text: string): ParsedMail {
  const readable = storable(withoutMojibake(text))
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\t\n]/gu, "");
  return {
    ...email,
    subject: oneLine(withoutMojibake(email.subject ?? "")),
    text: shorten(readable.trim(), limits.textLength),
    files: namedFiles(email),
    header: (name) => email.headers.find(({ key }) => key === name)?.value.trim() ?? "",
  };
}

/** Each gets a name that no other has. */
function namedFiles({ attachments }: Email): ParsedMail["files"] {
  const taken = new Set<string>();
  return attachments.map(({ filename, mimeType: type, content }) => {
    const given = cleanName(filename?.trim() || `attachment.${detectExtension(type)}`);
    const extension = extname(given).slice(-11);
    let name = given;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++)
      name = `${given.slice(0, given.length - extension.length)} (${copy})${extension}`;
    taken.add(name.toLowerCase());
    return { name, type, content: Buffer.from(content as ArrayBuffer) };
  });
}
