// What a developer writes to send a mail.
import type { Translatable } from "./i18n/translatable";
import type { ModelName } from "./model/types";

/** Without a language, a user gets the one that they chose, and anyone else that of STAPLE_LOCALE. */
export type Recipient = string | { email: string; name?: string; language?: string };

/** A paragraph in the recipient's language, a user's text as it is or set off as a quote, Markdown, or a link. */
export type MailPart =
  | Translatable
  | { text: string }
  | { quote: string }
  | { markdown: string }
  | { button: Translatable; href: string };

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
  /** It joins that record's thread in the recipient's mail program, and an answer to it finds the record. */
  thread?: boolean;
  /** A person wrote it, so it is not marked as automatic. */
  personal?: boolean;
}

/** Stores the mail in the running transaction. It leaves only if that is committed. Returns an id for each recipient. */
export type SendMail = (mail: Mail) => Promise<string[]>;

export interface Notification {
  /** The ids of users. Whoever is saving, is not active, or may not read the record is left out. */
  to: number | number[];
  /** What happened, such as "Assigned to you". The record's title is shown with it. */
  message: Translatable;
  /** The record that it leads to. By default that of the form or the action. */
  about?: Mail["about"];
  /** In place of the usual mail, which holds only the message, the title and a link. */
  mail?: MailContent & Pick<Mail, "replyTo">;
}

/** Tells users in the application, and by mail unless they have turned that off. Returns the ids of those who were told. */
export type Notify = (notification: Notification) => Promise<number[]>;
