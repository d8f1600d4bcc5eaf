import { createHash } from "node:crypto";
import { Refusal } from "../../engine/refusal";
import { END_OF_TABLE, footerSchema, FORMAT, type Header, headerSchema, signatureSchema } from "./format";

const BOUNDARY = `\n${END_OF_TABLE}`;
/** Far above any header. It keeps a file that is no backup from filling the memory. */
const LONGEST_LINE = 32 * 2 ** 20;

export function damaged(reason: string): Refusal {
  return new Refusal(`The backup is damaged (${reason}): use another copy.`);
}

export function notABackup(): Refusal {
  return new Refusal("The file is not a Staple backup.");
}

/** Reads uncompressed content in its order: `header`, `rows` for each of its tables, and `end`. */
export class BackupDecoder {
  private pending: Buffer = Buffer.alloc(0);
  private readonly hash = createHash("sha256");

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async header(): Promise<Header> {
    const json = await this.jsonLine();
    const format = signatureSchema.safeParse(json).data?.stapleBackup;
    if (!format) throw notABackup();
    if (format > FORMAT) {
      throw new Refusal(
        `The backup has format ${format}, and this release reads up to ${FORMAT}: restore it with the release that made it, or a later one.`,
      );
    }
    const header = headerSchema.safeParse(json).data;
    if (!header) throw damaged("its header is incomplete");
    return header;
  }

  /** The next table, in pieces that need not end with a row. */
  async *rows(): AsyncGenerator<Buffer> {
    while (this.pending.length < END_OF_TABLE.length) await this.needMore();
    const isEmpty = this.pending.toString("latin1", 0, END_OF_TABLE.length) === END_OF_TABLE;
    if (!isEmpty) {
      let end: number;
      while ((end = this.pending.indexOf(BOUNDARY)) < 0) {
        // What is held back may be the start of the boundary.
        if (this.pending.length > BOUNDARY.length) yield this.take(this.pending.length - BOUNDARY.length);
        await this.needMore();
      }
      yield this.take(end + 1);
    }
    this.take(END_OF_TABLE.length);
  }

  async end(): Promise<void> {
    const sha256 = this.hash.copy().digest("hex");
    if (footerSchema.safeParse(await this.jsonLine()).data?.sha256 !== sha256)
      throw damaged("its checksum does not match");
    if (this.pending.length > 0 || (await this.readMore())) throw damaged("something follows its end");
  }

  private async jsonLine(): Promise<unknown> {
    while (!this.pending.includes("\n")) {
      if (this.pending.length > LONGEST_LINE || !(await this.readMore())) return undefined;
    }
    try {
      return JSON.parse(this.take(this.pending.indexOf("\n") + 1).toString());
    } catch {
      return undefined;
    }
  }

  private take(length: number): Buffer {
    const taken = this.pending.subarray(0, length);
    this.pending = this.pending.subarray(length);
    this.hash.update(taken);
    return taken;
  }

  private async needMore(): Promise<void> {
    if (!(await this.readMore())) throw damaged("it ends too early");
  }

  private async readMore(): Promise<boolean> {
    const { done, value } = await this.chunks.next();
    if (!done) this.pending = Buffer.concat([this.pending, value]);
    return !done;
  }
}
