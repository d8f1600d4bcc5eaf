// SMTP_URL and MAIL_FROM. No message here quotes the URL, which may hold a password.
import { unescape } from "node:querystring";
import addressparser from "nodemailer-10/lib/addressparser";
import { Refusal } from "../refusal";

export interface MailSettings {
  from: { name: string; address: string };
  /** As nodemailer takes them. */
  server: {
    host: string;
    port: number;
    secure: boolean;
    requireTLS: boolean;
    ignoreTLS: boolean;
    auth?: { user: string; pass: string };
  };
}

/** One mailbox, with nothing that a mail server could take for a second. */
export function isMailAddress(text: string): boolean {
  return text.length <= 254 && /^[^\s\p{C}@,;:<>()[\]\\"]+@[^\s\p{C}@,;:<>()[\]\\"']+$/u.test(text);
}

/** Null if mail is off. Throws if a setting is wrong. */
export function readMailSettings(
  { SMTP_URL, MAIL_FROM }: Record<string, string | undefined> = process.env,
): MailSettings | null {
  if (!SMTP_URL) return null;
  const [from, other] = addressparser(MAIL_FROM ?? "", { flatten: true });
  if (!from?.address || !isMailAddress(from.address) || other)
    throw new Refusal(
      'With SMTP_URL, MAIL_FROM must be one address, such as "Help desk <help@example.com>".',
    );
  return { from: { name: from.name, address: from.address }, server: readServer(SMTP_URL) };
}

function readServer(text: string): MailSettings["server"] {
  const url = URL.parse(text);
  const isWhole =
    url?.hostname && ["", "/"].includes(url.pathname) && !url.hash && !/%(?![\da-f]{2})/i.test(text);
  if (!url || !isWhole || !/^smtps?:$/.test(url.protocol))
    throw new Refusal(
      "SMTP_URL must look like smtp://user:password@host:587, with any symbol in the password percent-encoded.",
    );
  if (!["", "?ignoreTLS=true"].includes(url.search))
    throw new Refusal("SMTP_URL takes no parameter but ignoreTLS=true.");
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const [secure, ignoreTLS] = [url.protocol === "smtps:", url.search !== ""];
  const isThisMachine = /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
  return {
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    // Otherwise whoever is in between could strip the server's offer of TLS, and read the password.
    requireTLS: !ignoreTLS && !isThisMachine,
    ignoreTLS,
    auth: url.username ? { user: unescape(url.username), pass: unescape(url.password) } : undefined,
  };
}
