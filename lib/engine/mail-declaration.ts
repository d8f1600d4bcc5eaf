// What a developer writes to send a mail.
import type { Translatable } from "./i18n/translatable";
import type { ModelName } from "./model/types";

/** Without a language, a user gets the one that they chose, and anyone else that of STAPLE_LOCALE. */
export type Recipient = string | { email: string; name?: string; language?: string };

/** A paragraph in the recipient's language, a user's text, Markdown, or a link. A path is a link to this site. */
export type MailPart =
  Translatable | { quote: string } | { markdown: string } | { button: Translatable; href: string };

/** What a template returns. */
export interface MailContent {
  subject: Translatable;
  body: (MailPart | false | null | undefined)[];
}

export interface Mail extends MailContent {
  /** Each gets a message of their own. */
  to: Recipient | Recipient[];
  cc?: string[];
  replyTo?: string;
  /** Each is given whole, or as the id of an upload that the user may read. */
  attachments?: ({ name: string; content: string | Uint8Array } | { fileId: string })[];
  /** The record whose page shows a failure. By default that of the form or the action. */
  about?: [model: ModelName, record: object];
}

/** Stores the mail in the running transaction. It leaves only if that is committed. */
export type SendMail = (mail: Mail) => Promise<void>;
