// A plugin can divide the data into scopes, such as organizations. A user works in one at a time, whatever their role.
import type { Actor, Context } from "../context";
import type { ModelDraft } from "../drafts/draft";
import type { Translatable } from "../i18n/translatable";
import type { Model, Row } from "../model/metadata";
import type { User } from "../user";
import type { Grant } from "./grant";

export interface Scopes {
  /** The user as they are in each of their scopes: with its `scope`, and their role there. */
  usersOf(context: Context): Promise<User[]>;
  /** The model's records in the user's scope. Null if all are. */
  where(actor: Actor, model: Model): Row | null;
  /** Whether each of the model's records is in only one scope. Two such records that are related are in the same. */
  isDivided(model: Model): boolean;
  /** What is left of a role's grant in the user's scope. */
  limit(actor: Actor, model: Model, grant: Grant): Grant;
  /** Puts a new record into the user's scope. It runs before validation, and again before the write. */
  stamp(actor: Actor, draft: ModelDraft): void;
  /** The scope that a record is in, if its own columns say. */
  scopeOf(model: Model, row: Row): string | undefined;
  /** The columns that `stamp` fills. */
  stamped(model: Model): string[];
  /** The header in which a program names its scope. */
  header: string;
  /** Shown when a form is sent in another scope than it was opened in. */
  switched: Translatable;
}

declare module "../catalog" {
  interface Catalog {
    scopes?: Scopes;
  }
}
