// Mail often names the wrong character set, or none.
import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { guessEncoding } from "../transfer/sheets/guess-encoding";

/** It gives every byte a character of its own, so text that was read as this can be turned back into its bytes. */
const LOSSLESS = "koi8-r";

export async function decodeUnknown(bytes: Buffer): Promise<string> {
  if (bytes.includes("\x1B$B") || bytes.includes("\x1B$@"))
    return new TextDecoder("iso-2022-jp").decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  // UTF-8 with a few broken bytes is still UTF-8.
  const asUtf8 = bytes.toString();
  if (count(asUtf8, /\P{ASCII}/gu) > 2 * count(asUtf8, /\uFFFD/g)) return asUtf8;
  const { candidates } = await guessEncoding(bytes);
  return iconv.decode(bytes, candidates[0]?.encoding ?? "windows-1252");
}

/** It has bytes that could not be read, the escapes of ISO-2022-JP, or another script that was read as Western European. */
export function isGarbled(text: string): boolean {
  return text.includes("\x1B$B") || /\uFFFD|[\xC0-\xFF]{4}/.test(text);
}

/** Reads the mail again without believing its labels. `garbled` stays unless that is better. */
export async function recoverText(
  raw: Buffer,
  garbled: string,
  readText: (raw: Buffer) => Promise<string>,
): Promise<string> {
  const relabelled = raw
    .toString("latin1")
    .replace(/;\s*charset\s*=\s*("[^"\r\n]*"|[\w-]*)/gi, "")
    .replace(/^content-type:\s*text\/(plain|html)/gim, `$&; charset=${LOSSLESS}`);
  const head = /^content-type:/im.test(relabelled) ? "" : `Content-Type: text/plain; charset=${LOSSLESS}\r\n`;
  const text = await readText(Buffer.from(head + relabelled, "latin1"));
  const recovered = await decodeUnknown(iconv.encode(text, LOSSLESS));
  // A few broken bytes in a long text of the set that it names are no reason to doubt the name.
  const isMostlyRight =
    garbled.includes("\uFFFD") && count(garbled, /\P{ASCII}/gu) > 10 * count(garbled, /\uFFFD/g);
  return isMostlyRight || text.includes("\uFFFD") ? garbled : recovered;
}

/** UTF-8 that was labelled as Western European reads "Ã©" for "é". */
export function withoutMojibake(text: string): string {
  if (!/[\xC2-\xF4]/.test(text)) return text;
  const bytes = Buffer.from(
    text.replace(/[^\0-\xFF]/g, (sign) => {
      const byte = iconv.encode(sign, "windows-1252").toString("latin1");
      // This byte is never UTF-8.
      return byte === "?" ? "\xFF" : byte;
    }),
    "latin1",
  );
  return isUtf8(bytes) ? bytes.toString() : text;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
