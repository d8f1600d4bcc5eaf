import type { Translatable } from "./i18n/translatable";
import type { Transaction } from "./model/types";
import type { Importing, User } from "./user";

/** Every operation of the engine takes one, so none can run on nobody's behalf. admin.ts adds `admin` to it. */
export interface Context {
  db: Transaction;
  user: User;
  /** Brings all that one save writes together in the history. */
  change?: string;
  /** What the user asked for. `inOperation` sets it. */
  operation?: Operation;
  /** Set where the transaction will be rolled back, since it only shows what a change would do. */
  isDryRun?: boolean;
  importing?: Importing;
  /** Set for a revert or a restore, and for what follows from those or from an import. Nobody is to be sent a message about it. */
  isQuiet?: boolean;
  /** The ids of files that the user may read although no record holds them. See `withUnattachedFiles`. */
  unattachedFiles?: string[];
  /** Set where records that are marked as deleted are read too. */
  readsDeleted?: boolean;
}

/** One thing that a user asks for, with all that it writes: a save, an action, an import. */
export interface Operation {
  /** "save", "action", "delete", "restore", or a plugin's own. */
  kind: string;
  /** Such as the label of the action, or the name of the imported file. */
  name?: Translatable;
  /** The model of the records that it was asked for. */
  model?: string;
}

/** Enough to know what is allowed. */
export type Actor = Pick<Context, "admin" | "user" | "importing" | "unattachedFiles" | "readsDeleted">;
