// What a developer writes to declare a form.
import type { Computed, FieldOptions } from "../fields/field";
import type { Translatable } from "../i18n/translatable";
import type { Row } from "../model/metadata";
import type { ColumnOf, PeersOf, RowOf, TargetOf, WhereOf } from "../model/types";
import type { Importing, User } from "../user";
import type { Section, Site } from "./form";
import type { Tools } from "./tools";

/** `Value` is what hooks and results hold for the section, and `Name` its fields. */
export interface SectionDeclaration<Value = unknown, Name extends string = string> {
  compile: (site: Site) => Section;
  /** For the compiler only. */
  types?: { value: Value; name: Name };
}

export type Sections = Record<string, SectionDeclaration>;

/** Each section's record, by section name. */
export type RecordsOf<S extends Sections> = { [Name in keyof S]: NonNullable<S[Name]["types"]>["value"] };

type InputOf<S extends Sections> = {
  [Name in keyof S & string]: Name | `${Name}.${NonNullable<S[Name]["types"]>["name"]}`;
}[keyof S & string];

type ValueOf<M, Name> =
  Name extends ColumnOf<M>
    ? NonNullable<RowOf<M>[Name]>
    : Name extends PeersOf<M>
      ? Partial<RowOf<TargetOf<M, Name>>>[]
      : Partial<RowOf<TargetOf<M, Name>>>;

export type FieldOverrides<M, Name extends string> = {
  [Field in Name]?: FieldOptions<
    ValueOf<M, Field>,
    RowOf<M>,
    RowOf<TargetOf<M, Field>>,
    WhereOf<TargetOf<M, Field>>
  >;
};

interface HookTools extends Tools {
  /** Set if the values come from a file. A dry run's transaction will be undone. */
  importing?: Importing;
}

interface SectionScope<Stored> {
  /** The record as it will be saved, or as it was saved. A hook before saving may change it. */
  record: Stored;
  /** The record as it was, or null if it is new. */
  before: Stored | null;
  sections: Record<string, unknown>;
  user: User;
}

/** Reports what is wrong: beside a field if one is named, else above the section or form. */
export type Fail<Name> = (message: Translatable, field?: Name) => void;

export interface SectionOptions<
  Stored = Row,
  Name extends string = string,
  Overrides = Record<string, FieldOptions | undefined>,
> {
  label?: Translatable;
  help?: Translatable;
  /** On a wide screen, it goes in a second column. */
  aside?: boolean;
  /** Once the record exists, the section, or these of its fields, are shown only when asked for. */
  folded?: true | Name[];
  fields?: Overrides;
  /** Computed from the record that the section belongs to. */
  visible?: Computed<boolean>;
  /** Runs even while fields are in error, unless it reads one of those. */
  rule?: (scope: SectionScope<Stored> & { fail: Fail<Name> }) => void;
  beforeSave?: (scope: SectionScope<Stored> & HookTools) => void | Promise<void>;
  afterSave?: (scope: SectionScope<Stored> & HookTools) => void | Promise<void>;
  /** The message after the section's own button has saved it. */
  message?: (scope: SectionScope<Stored>) => Translatable;
}

/** All the options of a section, once the compiler has checked them. */
export interface DeclaredOptions extends SectionOptions, OptionalOptions {
  /** Takes the section builder, which is a layer above this file. */
  sections?: (section: never) => Sections;
}

export interface OptionalOptions {
  /** An optional section that is left untouched is skipped. */
  optional?: boolean;
  /** Saves the rest, with a warning, when this section is invalid. */
  skipInvalid?: boolean;
}

interface FormScope<Records> {
  sections: Records;
  /** Whether the form's own record is new. */
  created: boolean;
  user: User;
}

export interface FormOptions<S extends Sections> {
  /** Checks sections against each other. It runs even while fields are in error, unless it reads one. */
  rule?: (scope: FormScope<RecordsOf<S>> & { fail: Fail<InputOf<S>> }) => void;
  beforeSave?: (scope: FormScope<RecordsOf<S>> & HookTools) => void | Promise<void>;
  afterSave?: (scope: FormScope<RecordsOf<S>> & HookTools) => void | Promise<void>;
  /** The sections in each step of the form's wizard, by heading. Any other section is a step of its own. */
  steps?: Record<string, (keyof S & string)[]>;
  /** The message after the whole form was saved. */
  message?: (scope: FormScope<RecordsOf<S>>) => Translatable;
}

export interface FormDeclaration extends FormOptions<Sections> {
  name: string;
  prefix?: boolean;
  form: (section: never) => Sections;
}
