import { randomUUID } from "node:crypto";

/** A mail from Ada to the desk. A header that is null is left out. */
export function rawMail(
  headers: Record<string, string | null> = {},
  body: string | Buffer = "It is stuck.",
): Buffer {
  const all = {
    From: "Ada Sample <ada@example.org>",
    To: "desk@example.com",
    Subject: "The lift",
    Date: new Date().toUTCString(),
    "Message-ID": `<${randomUUID().replaceAll("-", "")}@example.org>`,
    ...headers,
  };
  const lines = Object.entries(all).flatMap(([name, value]) =>
    value === null ? [] : `${name}: ${value}\r\n`,
  );
  return Buffer.concat([Buffer.from(`${lines.join("")}\r\n`), Buffer.from(body)]);
}

/** The arguments of `rawMail` for these parts, each with its own headers. */
export function multipart(
  parts: string[],
  type = "multipart/mixed",
  boundary = "cut",
): [Record<string, string>, string] {
  const body = `${parts.map((part) => `--${boundary}\r\n${part}\r\n`).join("")}--${boundary}--\r\n`;
  return [{ "Content-Type": `${type}; boundary=${boundary}` }, body];
}
