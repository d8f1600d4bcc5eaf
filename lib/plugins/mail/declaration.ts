// What a developer writes to send a mail.
import type { Translatable } from "../../engine/i18n/translatable";
import type { ModelName } from "../../engine/model/types";
import type { RoleName } from "../../engine/user";

/** Without a language, a user gets the one that they chose, and anyone else that of STAPLE_LOCALE. */
export type Recipient = string | { email: string; name?: string; language?: string };

/** A paragraph in the recipient's language, a user's text as it is or set off as a quote, Markdown, rich text, or a link. */
export type MailPart =
  | Translatable
  | { text: string; html?: string | null }
  | { html: string }
  | { quote: string }
  | { markdown: string }
  | { button: Translatable; href: string };

/** What a template returns. */
export interface MailContent {
  /** The subject, which is put on one line. */
  subject: Translatable;
  /**
   * The parts from which both the text and the HTML are made. A part is a message, a user's text as `{ text
   * }` or `{ quote }`, `{ markdown }`, a rich text as `{ html }`, or a link as `{ button, href }`. All are escaped
   * or cleaned.
   */
  body: (MailPart | false | null | undefined)[];
}

export interface Mail extends MailContent {
  /**
   * An email address, or `{ email, name, language }`. In a list, each gets a message of their own. Without a
   * language, a user gets the one that they chose, and anyone else that of `STAPLE_LOCALE`.
   */
  to: Recipient | Recipient[];
  /** The email addresses that get a copy. Each copy is delivered, retried and bounced by itself, and no address gets two. */
  cc?: string[];
  /** Returns the parts that follow `body` in the copy for this address, such as a link that is theirs alone. */
  footer?: (email: string) => MailContent["body"] | Promise<MailContent["body"]>;
  /** The email address that answers go to. */
  replyTo?: string;
  /**
   * Each is `{ name, content }`, or `{ fileId }` for an upload that the user may read. The limit `mailBytes`
   * holds for all together.
   */
  attachments?: ({ name: string; content: string | Uint8Array } | { fileId: string })[];
  /** `[model, record]`: the record whose page shows a failure. By default that of the form or the action. */
  about?: [model: ModelName, record: object];
  /** It joins that record's thread in the recipient's mail program, and an answer to it finds the record. */
  thread?: boolean;
  /** Says that a person wrote it. All other mail is marked `Auto-Submitted`. */
  personal?: boolean;
  /**
   * The roles that see its recipient, subject and text in a preview or an undo, if they may read the record that it is
   * about. Others see only that there is a mail. Administrators of the whole site see every mail.
   */
  visibleTo?: RoleName[];
  /**
   * `{ id, address }`: the undelivered copy that this mail is sent in place of. That copy then no longer counts
   * as failed, and cannot be retried. If it is on its way, delivered or already replaced, this mail is refused.
   */
  replaces?: { id: string; address: string };
}

/** One recipient's copy of a mail, which has failed for good or bounced. */
export interface FailedMail {
  /** What `sendMail` returned. */
  id: string;
  address: string;
  /** Usually the other server's own words. */
  reason: string;
  personal: boolean;
}

/** Stores the mail in the running transaction. It leaves only if that is committed. Returns an id for each of `to`, which stands for the copies in `cc` too. */
export type SendMail = (mail: Mail) => Promise<string[]>;
