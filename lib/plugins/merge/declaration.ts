// What a developer writes to have a say in how records are merged.
import type { Tools } from "../../engine/forms/tools";
import type { Translatable } from "../../engine/i18n/translatable";
import type { Row } from "../../engine/model/metadata";
import type { Transaction } from "../../engine/model/types";
import type { Shape } from "../../engine/options/check-options";

/** Both records as they were before the merge. Several duplicates are merged into the survivor one after another. */
interface Pair<Stored> {
  survivor: Stored;
  duplicate: Stored;
}

/** The fields in which likely duplicates agree. Any one of `name`, `email` and `phone` is enough. */
export interface DuplicateOptions<Name = string> {
  /** The field that holds the name, or the fields that together make it up. */
  name?: Name | Name[];
  /** The field that holds an email address, or several that are compared with each other. */
  email?: Name | Name[];
  /** The field that holds a phone number, or several that are compared with each other. */
  phone?: Name | Name[];
  /** Fields that must be equal too, such as a ticket's customer. */
  within?: Name[];
}

export const DUPLICATE_OPTIONS = { name: "any", email: "any", phone: "any", within: "list" } satisfies Shape;

export interface MergeOptions<Stored = Row, Name = string> {
  /** Fields that the user is not asked about. The survivor keeps its own values. */
  skip?: Name[];
  /** Returns the fields for which the duplicate's value is suggested. */
  suggest?: (scope: Pair<Stored>) => Name[];
  /**
   * Returns a sentence for the page that asks for confirmation. If it changes meanwhile, the user must confirm again.
   * It is called for each of the `duplicates`, and equal sentences are shown once.
   */
  describe?: (
    scope: Pair<Stored> & { duplicates: Stored[]; db: Transaction },
  ) => Translatable | undefined | Promise<Translatable | undefined>;
  /** Runs in the transaction, before anything moves. Throwing a `Refusal` undoes the merge. */
  beforeMerge?: (scope: Pair<Stored> & Tools) => void | Promise<void>;
  /** Runs in the transaction, once the duplicate is gone. `record` is the survivor with the chosen values. */
  afterMerge?: (scope: Pair<Stored> & Tools & { record: Stored }) => void | Promise<void>;
  /** False refuses to restore a merged record from the trash. Use it if a hook gives its values to the survivor. The whole merge can still be undone. */
  restorable?: boolean;
  /** The fields by which likely duplicates are found, in place of those that Staple guesses. False leaves that page out. */
  duplicates?: false | DuplicateOptions<Name>;
}

export const MERGE_OPTIONS = {
  skip: "list",
  suggest: "function",
  describe: "function",
  beforeMerge: "function",
  afterMerge: "function",
  restorable: "flag",
  duplicates: "any",
} satisfies Shape;

export function mergeOptionsOf({
  declaration,
}: {
  declaration: { merge?: boolean | MergeOptions };
}): MergeOptions {
  return typeof declaration.merge === "object" ? declaration.merge : {};
}

/** The name of the action, and of its page. */
export const MERGE = "merge";

/** The records in one merge, with the survivor. */
export const MOST_MERGED = 20;

export const MERGE_RIGHTS = ["update", "delete"] as const;
