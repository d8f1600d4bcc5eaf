// What a developer writes to declare a form.
import type { Computed, FieldOptions, Width } from "../fields/field";
import type { Translatable } from "../i18n/translatable";
import type { Row } from "../model/metadata";
import type { ColumnOf, PeersOf, RowOf, TargetOf, WhereOf } from "../model/types";
import type { Importing, User } from "../user";
import type { Section, SectionLocation } from "./form";
import type { Tools } from "./tools";

/**
 * `Value` is what hooks get for the section, `Name` its fields, and `Needs` the sections that its hooks read.
 * `Source` has the name of its model and its nested sections.
 */
export interface SectionDeclaration<
  Value = unknown,
  Name extends string = string,
  Needs = unknown,
  Source = unknown,
> {
  compile: (location: SectionLocation) => Section;
  /** For the compiler only. */
  types?: { value: Value; name: Name; needs: (sections: Needs) => void; source: Source };
}

export type Sections<Records = never> = Record<string, SectionDeclaration<unknown, string, Records>>;

/** Each section's record, by section name. */
export type RecordsOf<S extends Sections> = { [Name in keyof S]: NonNullable<S[Name]["types"]>["value"] };

/** What `form` returns: sections whose hooks read only sections that are among them. */
export type FormSections<S extends Sections> = S & NoInfer<Sections<RecordsOf<S>>>;

type FieldIn<S extends Sections, Name extends keyof S> = NonNullable<S[Name]["types"]>["name"];

type InputOf<S extends Sections> = {
  [Name in keyof S & string]:
    Name | (RecordsOf<S>[Name] extends unknown[] ? never : `${Name}.${FieldIn<S, Name>}`);
}[keyof S & string];

/** What an action may set, as in "note.body". A new row's field is "rows[].name", and stored rows go by their id. */
export type PatchKeysOf<S extends Sections> = {
  [Name in keyof S & string]: RecordsOf<S>[Name] extends unknown[]
    ? Name | `${Name}.${string}` | `${Name}[].${FieldIn<S, Name> | `_${string}`}`
    : Name | `${Name}.${FieldIn<S, Name> | `_${string}`}${"" | `.${string}` | `[].${string}`}`;
}[keyof S & string];

type ValueOf<M, Name> =
  Name extends ColumnOf<M>
    ? NonNullable<RowOf<M>[Name]>
    : Name extends PeersOf<M>
      ? Partial<RowOf<TargetOf<M, Name>>>[]
      : Partial<RowOf<TargetOf<M, Name>>>;

export type FieldOverrides<M, Name extends string, Owner = Row> = {
  [Field in Name]?: FieldOptions<
    ValueOf<M, Field>,
    RowOf<M>,
    RowOf<TargetOf<M, Field>>,
    WhereOf<TargetOf<M, Field>>,
    Owner
  >;
};

interface HookTools extends Tools {
  /** Set if the values come from a file. A dry run's transaction will be undone. */
  importing?: Importing;
}

/** Annotate a section's function with this to give `sections` a type. The compiler checks it against the form. */
export interface SectionScope<Stored, Needs = Row> {
  /** The record as it will be saved, or as it was saved. A hook before saving may change it. */
  record: Stored;
  /** The record as it was, or null if it is new. */
  before: Stored | null;
  sections: Needs;
  user: User;
}

/** What a section's `beforeSave` and `afterSave` get. */
export type HookScope<Stored, Needs = Row> = SectionScope<Stored, Needs> & HookTools;

/** `record` is the record as it was before the delete. */
export type DeleteHook<Stored = Row> = (
  scope: { record: Stored; user: User } & HookTools,
) => void | Promise<void>;

/** Reports what is wrong: beside a field if one is named, else above the section or form. */
export type Fail<Name = never> = (message: Translatable, field?: Name) => void;

export interface SectionOptions<
  Stored = Row,
  Name extends string = string,
  Overrides = Record<string, FieldOptions | undefined>,
  Needs = Row,
> {
  /** The section's heading. */
  label?: Translatable;
  /** A hint that is shown with the heading. */
  help?: Translatable;
  /** The tab that it is on. Sections with the same text share one. */
  tab?: Translatable;
  /** How much of the page's width it takes: "quarter", "third", "half", "two-thirds" or "full". */
  width?: Width;
  /** Puts it in a second, narrower column. With `width`, it stands at the end of its row instead. */
  aside?: boolean;
  /**
   * Once the record exists, true shows the section only when the user asks for it. A list, such as
   * `["notes"]`, does that for those fields.
   */
  folded?: true | Name[];
  /** Options for its fields, in this section only. */
  fields?: Overrides;
  /** Whether the section is shown. A function gets the user and the record that the section belongs to. */
  visible?: Computed<boolean>;
  /** Checks the section's record, or each changed row. Call `fail` to report a validation error. */
  rule?: (scope: SectionScope<Stored, Needs> & { fail: Fail<Name> }) => void;
  /** Runs in the transaction, before any write, if the section is saved. It may change the record. */
  beforeSave?: (scope: HookScope<Stored, Needs>) => void | Promise<void>;
  /** Runs in the transaction, after all writes, if the section is saved. Throwing a `Refusal` undoes the save. */
  afterSave?: (scope: HookScope<Stored, Needs>) => void | Promise<void>;
  /** Returns the message to show after the section's own button has saved it. */
  message?: (scope: SectionScope<Stored, Needs>) => Translatable;
}

/** All the options of a section, once the compiler has checked them. */
export interface DeclaredOptions extends SectionOptions, OptionalOptions {
  /** Takes the section builder, which is a layer above this file. */
  sections?: (section: never) => Sections;
}

export interface OptionalOptions {
  /** Skips the section if it is left untouched. Partly filled in and invalid, it is still an error. */
  optional?: boolean;
  /** Saves the rest when this section is invalid. Its record is then null, and a warning says why. */
  skipInvalid?: boolean;
}

interface FormScope<Records> {
  sections: Records;
  /** Whether the form's own record is new. */
  created: boolean;
  user: User;
}

export interface FormOptions<S extends Sections> {
  /** Checks sections against each other, after their own rules. Call `fail` to report a validation error. */
  rule?: (scope: FormScope<RecordsOf<S>> & { fail: Fail<InputOf<S>> }) => void;
  /** Runs in the transaction, before any write. It may change the record of any section. */
  beforeSave?: (scope: FormScope<RecordsOf<S>> & HookTools) => void | Promise<void>;
  /** Runs in the transaction, after all writes. Throwing a `Refusal` undoes the save. */
  afterSave?: (scope: FormScope<RecordsOf<S>> & HookTools) => void | Promise<void>;
  /** The sections in each step of the form's wizard, by heading. Any other section is a step of its own. */
  steps?: Record<string, (keyof S & string)[]>;
  /** Returns the message to show after the whole form was saved. */
  message?: (scope: FormScope<RecordsOf<S>>) => Translatable;
}

/** The options of a form that has no resource. `Builder` is the `section` that it is declared with. */
export interface OwnForm<Builder, S extends Sections> extends FormOptions<S> {
  /** Returns the form's sections, by name. */
  form: (section: Builder) => FormSections<S>;
}

export interface FormDeclaration extends FormOptions<Sections> {
  name: string;
  prefix?: boolean;
  form: (section: never) => Sections;
}
