// A conversation as the browser gets it, and what this plugin adds to the core's sections.
import type { Context } from "../../engine/context";
import type { Tone } from "../../engine/fields/kind";
import type { FieldChange } from "../../engine/history/view-history";
import type { Row } from "../../engine/model/metadata";
import type { RecordChoice } from "../../engine/records/choices";
import type { Delivery, RecipientDelivery } from "../mail/deliveries";

declare module "../../engine/forms/form" {
  interface Section {
    /** Set on a timeline, and on a section with a thread. */
    conversation?: Conversation;
  }
}

declare module "../../engine/forms/view" {
  interface SectionView {
    thread?: Thread;
    timeline?: Timeline;
    /** Texts that can be inserted into its first long text. */
    templates?: { label: string; choices: { label: string; text: string; html?: string }[] };
  }
}

export interface Conversation {
  /** The latest posts, or with `query` those that one of its own links leads to. */
  load(context: Context, owner: Row, query?: URLSearchParams): Promise<Timeline>;
  /** The checksum that the latest posts have now. It renders none of them. */
  checksum(context: Context, key: Row): Promise<string>;
  /** Whether this upload is among the `files` or the pictures of a post that the user is shown, on whichever page. */
  showsFile(context: Context, owner: Row, id: string): Promise<boolean>;
}

export interface Post {
  key: string;
  /** It is empty if the post has `html`, which is a rich text or rendered Markdown, or `parts`. */
  body: string;
  html?: string;
  /** Each has a `text`, or the cleaned `html` of a mail. */
  parts?: { text: string; html?: string; isQuote?: boolean }[];
  /** Set if only its start is shown: the URL of the whole. */
  whole?: string;
  author: string;
  time: string;
  /** The same in milliseconds since 1970, unless it is only a day. */
  instant?: number;
  /** One that `isInPlace` is a picture that the post's HTML shows. */
  files: (RecordChoice & { isInPlace?: boolean })[];
  label?: string;
  tone?: Tone;
  details: { label: string; text: string }[];
  /** The address of the mail as it came. */
  original?: string;
  /** Whom it was for. Each has a state if the user may see that. */
  recipients?: (Partial<RecipientDelivery> & { address: string })[];
  delivery?: Delivery;
}

export interface Timeline {
  events: (Post | (Pick<Post, "key" | "author" | "time" | "instant"> & { changes: FieldChange[] }))[];
  more: boolean;
  /** The URL of the events before these. */
  earlier?: string;
  /** It changes whenever the events do. */
  checksum: string;
}

export interface Thread {
  posts: Post[];
  /** Whether there are earlier ones than those shown. */
  more: boolean;
  /** Their URL. */
  earlier?: string;
}
