// The `section` that a form is declared with. A new core kind needs a file in sections/, an entry here, and its options.
import type { ExtraField, PlainField, PlainValues } from "../../fields/extra-fields";
import { named } from "../../model/lookup";
import type { Row } from "../../model/metadata";
import type {
  ChildrenOf,
  ColumnOf,
  FieldOf,
  GrandparentOf,
  ModelName,
  OneOf,
  ParentOf,
  RowOf,
  TargetOf,
  WhereOf,
} from "../../model/types";
import { ADD_ITS_PLUGIN, checkOptions, isObject, type Shape, withAdded } from "../../options/check-options";
import { SECTION_OPTIONS } from "../../options/options";
import { Refusal } from "../../refusal";
import type {
  FieldOverrides,
  OptionalOptions,
  RecordsOf,
  SectionDeclaration,
  SectionOptions,
  Sections,
} from "../declaration";
import type { Section, SectionLocation } from "../form";
import { gridSection } from "../sections/grid";
import { newChildSection } from "../sections/new-child";
import { oneSection } from "../sections/one";
import { ownSection } from "../sections/own";
import { pickOrCreateSection } from "../sections/pick-or-create";
import { plainRowsSection, plainSection } from "../sections/plain";
import { recordSection } from "../sections/record";
import type { RowSetOptions } from "../sections/row-set";
import { rowsSection } from "../sections/rows";
import { slotsSection } from "../sections/slots";
import type { SummaryOptions } from "../sections/summary";

/** An entry in a section's list of fields. */
type Item<M> = FieldOf<M> | ExtraField<string, unknown, RowOf<M>>;
/** No field matches the second member. It only gives the record's type to a `computedField` in the list. */
type Items<M, I> = (I | NoInfer<ExtraField<never, never, RowOf<M>>>)[];

type NameOf<I> = I extends ExtraField<infer Name> ? Name : I & string;

type None = Record<never, never>;

/** What hooks get for one record: its columns, its plain fields, and the sections nested in it. */
type Value<M, I, S extends Sections = None> = RowOf<M> & PlainValues<I> & RecordsOf<S>;

type Options<M, I, Owner, Needs, S extends Sections = None> = SectionOptions<
  NoInfer<Value<M, I, S>>,
  NoInfer<NameOf<I>>,
  FieldOverrides<M, NoInfer<I & string>, Owner>,
  Needs
>;

type PlainOptions<I, Needs> = SectionOptions<NoInfer<PlainValues<I>>, NoInfer<NameOf<I>>, never, Needs>;

type NestingOptions<M, I, Owner, Needs, S extends Sections> = Options<M, I, Owner, Needs, S> & {
  /** Sections inside each record or row. Hooks find them on it, under their names. */
  sections?: (section: Pick<SectionBuilder<M>, "one" | "rows" | "plainRows">) => S;
};

type RowsOptions<M, I, Owner, Needs, S extends Sections> = Omit<
  NestingOptions<M, I, Owner, Needs, S>,
  "message"
> &
  RowSetOptions<NoInfer<Value<M, I, S>>, ColumnOf<M>>;

/** A section's type includes the names of its nested sections, and what their hooks read. */
type Declared<Records, I, Needs, S extends Sections = None, M = never> = SectionDeclaration<
  Records,
  NameOf<I> | (keyof S & string),
  NoInfer<Needs> & (S[keyof S] extends Sections<infer Nested>[string] ? Nested : unknown),
  { model: M; sections: S }
>;

/** Plugins add their options for a new child here. `Child` is the model of the children of `Owner`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type
export interface NewChildOptions<Owner, Child> extends OptionalOptions {}

/** The kinds that need no record to belong to. */
export interface FreeSectionBuilder {
  /** A record of any model: the one given for this section, or else a new one. */
  record<M extends ModelName, I extends Item<M>, S extends Sections = None, Needs = Row>(
    model: M,
    fields: Items<M, I>,
    options?: NestingOptions<M, I, Row, Needs, S> & OptionalOptions,
  ): Declared<Value<M, I, S> | null, I, Needs, S, M>;

  /** Many records of a model, with spare rows for new ones. */
  grid<M extends ModelName, I extends Item<M>, S extends Sections = None, Needs = Row>(
    model: M,
    fields: Items<M, I>,
    options?: RowsOptions<M, I, Row, Needs, S> & {
      /** A Prisma `where` that selects the records to edit. By default all of the model's. */
      where?: WhereOf<M>;
    },
  ): Declared<Value<M, I, S>[], I, Needs, S, M>;

  /** Values that belong to no model, for rules and hooks. */
  plain<I extends PlainField, Needs = Row>(
    fields: I[],
    options?: PlainOptions<I, Needs> & OptionalOptions,
  ): Declared<PlainValues<I> | null, I, Needs>;

  /** Rows of such values. */
  plainRows<I extends PlainField, S extends Sections = None, Needs = Row>(
    fields: I[],
    options?: Omit<PlainOptions<I, Needs>, "message"> &
      RowSetOptions<NoInfer<PlainValues<I>>, never> & {
        /** Further plain rows inside each row. */
        sections?: (section: Pick<FreeSectionBuilder, "plainRows">) => S;
      },
  ): Declared<PlainValues<I>[], I, Needs, S>;
}

export interface SectionBuilder<M> extends FreeSectionBuilder {
  /** Fields of the record itself. A form may have several such sections. */
  own<I extends Item<M>, Needs = Row>(
    fields: Items<M, I>,
    options?: Options<M, I, RowOf<M>, Needs>,
  ): Declared<Value<M, I>, I, Needs, None, M>;

  /** A one-to-one record, created when first filled in. It is optional unless the schema requires it. */
  one<R extends OneOf<M>, I extends Item<TargetOf<M, R>>, S extends Sections = None, Needs = Row>(
    relation: R,
    fields: Items<TargetOf<M, R>, I>,
    options?: NestingOptions<TargetOf<M, R>, I, RowOf<M>, Needs, S> & OptionalOptions,
  ): Declared<Value<TargetOf<M, R>, I, S> | null, I, Needs, S, TargetOf<M, R>>;

  /** The parent: an existing one, or a new one with these fields. */
  pickOrCreate<R extends ParentOf<M>, I extends Item<TargetOf<M, R>>, Needs = Row>(
    relation: R,
    fields: Items<TargetOf<M, R>, I>,
    options?: Options<TargetOf<M, R>, I, RowOf<M>, Needs> & {
      /** Shows the picked parent's name and some of its fields, and folds the picker away. */
      summary?: SummaryOptions<ColumnOf<TargetOf<M, R>>, ColumnOf<M>>;
    },
  ): Declared<RowOf<TargetOf<M, R>> | null, I | "id", Needs>;

  /** Adds one child each time it is saved. */
  newChild<R extends ChildrenOf<M>, I extends Item<TargetOf<M, R>>, S extends Sections = None, Needs = Row>(
    relation: R,
    fields: Items<TargetOf<M, R>, I>,
    options?: NestingOptions<TargetOf<M, R>, I, RowOf<M>, Needs, S> & NewChildOptions<M, TargetOf<M, R>>,
  ): Declared<Value<TargetOf<M, R>, I, S> | null, I, Needs, S, TargetOf<M, R>>;

  /** The children: add, change, remove and reorder. */
  rows<R extends ChildrenOf<M>, I extends Item<TargetOf<M, R>>, S extends Sections = None, Needs = Row>(
    relation: R,
    fields: Items<TargetOf<M, R>, I>,
    options?: RowsOptions<TargetOf<M, R>, I, RowOf<M>, Needs, S>,
  ): Declared<Value<TargetOf<M, R>, I, S>[], I, Needs, S, TargetOf<M, R>>;

  /** One choice for each record of a third model. With "district.type": a district for each type. */
  slots<R extends ChildrenOf<M>, Needs = Row>(
    relation: R,
    path: GrandparentOf<TargetOf<M, R>>,
    options?: Omit<SectionOptions<RowOf<TargetOf<M, R>>, never, never, Needs>, "message"> & {
      /** With false, every slot must be filled. */
      optional?: boolean;
    },
  ): Declared<RowOf<TargetOf<M, R>>[], string, Needs>;
}

export interface SectionKind {
  /** The options that it takes. They are the first object among its arguments, after the first. */
  options: Shape;
  /** Gets the arguments of `section.<kind>(…)`, once the section's place is known. */
  compile: (location: SectionLocation, ...given: never[]) => Section;
}

/** A plugin's kind can build on one of these. */
export const coreSections = {
  own: { options: SECTION_OPTIONS.own, compile: ownSection },
  one: { options: SECTION_OPTIONS.one, compile: oneSection },
  pickOrCreate: { options: SECTION_OPTIONS.pickOrCreate, compile: pickOrCreateSection },
  newChild: { options: SECTION_OPTIONS.newChild, compile: newChildSection },
  rows: { options: SECTION_OPTIONS.rows, compile: rowsSection },
  slots: { options: SECTION_OPTIONS.slots, compile: slotsSection },
  record: { options: SECTION_OPTIONS.record, compile: recordSection },
  grid: { options: SECTION_OPTIONS.grid, compile: gridSection },
  plain: { options: SECTION_OPTIONS.plain, compile: plainSection },
  plainRows: { options: SECTION_OPTIONS.plainRows, compile: plainRowsSection },
} satisfies Record<string, SectionKind>;

/** Each method keeps its arguments until the form is compiled and the section's place is known. */
export const sectionBuilder = new Proxy({} as SectionBuilder<never>, {
  get:
    (_, name: string) =>
    (...given: never[]): SectionDeclaration => ({
      compile(location) {
        const added = location.catalog.plugins.map((plugin) => plugin.sections);
        const kinds: Record<string, SectionKind> = Object.assign({}, coreSections, ...added);
        const kind = named(kinds, name);
        if (!kind)
          throw new Refusal(
            `There is no section.${name}. There are: ${Object.keys(kinds).join(", ")}.${ADD_ITS_PLUGIN}`,
          );
        const options = withAdded(kind.options, location.catalog.plugins, "sectionOptions");
        checkOptions(given.slice(1).find(isObject) ?? {}, options);
        return kind.compile(location, ...given);
      },
    }),
});
