// What a developer writes: the form's function `live`, and what that function gets.
import type { Decimal } from "@prisma/client/runtime/client";
import type { Sections } from "../../engine/forms/declaration";
import type { ParentOf, PeersOf, RowOf, TargetOf, Transaction } from "../../engine/model/types";
import type { User } from "../../engine/user";

/** The whole records that the relation fields among `Name` refer to. */
type Picked<M, Name> = { [Field in ParentOf<M> & Name]: RowOf<TargetOf<M, Field>> | null } & {
  [Field in PeersOf<M> & Name]: RowOf<TargetOf<M, Field>>[];
};

/** A field that is empty, or whose text cannot be read, is null. */
type AsTyped<Value> = { [Field in keyof Value]: Value[Field] | null };

type LiveRecord<Value, Name, Source> = Source extends {
  model: infer M;
  sections: infer Nested extends Sections;
}
  ? AsTyped<Omit<Value, keyof Nested>> & Picked<M, Name> & LiveSections<Nested>
  : AsTyped<Value>;

type LiveValue<Types> = Types extends { value: infer Value; name: infer Name; source: infer Source }
  ? [Value] extends [(infer Item)[]]
    ? LiveRecord<Item, Name, Source>[]
    : LiveRecord<NonNullable<Value>, Name, Source>
  : never;

/** Each section's record or rows. A section that is left blank has a record whose fields are null. */
export type LiveSections<S extends Sections> = {
  [Name in keyof S]: LiveValue<NonNullable<S[Name]["types"]>>;
};

type OrNumber<Value> = Value extends Decimal ? Value | number : Value;

type SetValue = <Target extends object, Field extends keyof Target & string>(
  record: Target,
  field: Field,
  value: NoInfer<OrNumber<Target[Field]>> | null | undefined,
) => void;

/** Takes the names of sections, or a record and the names of its fields or nested sections. */
interface Mark<SectionName> {
  (...sections: SectionName[]): void;
  <Target extends object>(record: Target, ...names: (keyof Target & string)[]): void;
}

export interface LiveScope<S extends Sections = Sections> {
  sections: LiveSections<S>;
  /** Whether the form's own record is new. */
  created: boolean;
  user: User;
  /** For reading only. It applies no access rule. */
  db: Transaction;
  /** Gives a field a value that the user cannot change. If the field is a column, the value is stored. */
  compute: SetValue;
  /** Gives a field a value, until the user types over it. */
  suggest: SetValue;
  /** What is hidden is neither validated nor saved. */
  hide: Mark<keyof S & string>;
  makeRequired: Mark<keyof S & string>;
  makeReadOnly: Mark<keyof S & string>;
  /** Adds numbers exactly, and skips those that are null. */
  sum(values: (Decimal | number | null | undefined)[]): Decimal;
}

export const LIVE_OPTIONS = { live: "function" } as const;

declare module "../../engine/forms/declaration" {
  interface FormOptions<S extends Sections> {
    /**
     * Makes values follow others, and hides, requires or locks inputs. It runs on the server while the form is
     * typed in, and again before every save.
     */
    live?(scope: LiveScope<S>): void | Promise<void>;
  }
}

declare module "../../engine/forms/view" {
  interface FormView {
    /** The inputs outside rows that `live` has read. */
    watched?: string[];
  }
  interface FieldView {
    /** Its text is the present suggestion, which replaces an earlier one. */
    isSuggested?: boolean;
  }
}
