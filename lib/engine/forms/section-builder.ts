// The section kinds, as a declaration sees them. A new kind is a file in sections/ and an entry here.
import type { ChildrenOf, FieldOf, OneOf, ParentOf, PathOf, RowOf, TargetOf } from "../model/types";
import type { FieldOverrides, OptionalOptions, SectionDeclaration, SectionOptions } from "./declaration";
import type { Section, Site } from "./section";
import { newChildSection } from "./sections/new-child";
import { oneSection } from "./sections/one";
import { ownSection } from "./sections/own";
import { pickOrCreateSection } from "./sections/pick-or-create";
import type { ThreadOptions } from "./sections/thread";

type Options<M, Name extends string> = SectionOptions<
  RowOf<M>,
  NoInfer<Name>,
  FieldOverrides<M, NoInfer<Name>>
>;

export interface SectionBuilder<M> {
  /** Fields of the record itself. A form may have several such sections. */
  own<Name extends FieldOf<M>>(
    fields: Name[],
    options?: Options<M, Name>,
  ): SectionDeclaration<RowOf<M>, Name>;

  /** A one-to-one record, created when first filled in. It is optional unless the schema requires it. */
  one<Relation extends OneOf<M>, Name extends FieldOf<TargetOf<M, Relation>>>(
    relation: Relation,
    fields: Name[],
    options?: Options<TargetOf<M, Relation>, Name> & OptionalOptions,
  ): SectionDeclaration<RowOf<TargetOf<M, Relation>> | null, Name>;

  /** The parent: an existing one, or a new one with these fields. */
  pickOrCreate<Relation extends ParentOf<M>, Name extends FieldOf<TargetOf<M, Relation>>>(
    relation: Relation,
    fields: Name[],
    options?: Options<TargetOf<M, Relation>, Name>,
  ): SectionDeclaration<RowOf<TargetOf<M, Relation>> | null, Name | "id">;

  /** Adds one child each time it is saved. */
  newChild<Relation extends ChildrenOf<M>, Name extends FieldOf<TargetOf<M, Relation>>>(
    relation: Relation,
    fields: Name[],
    options?: Options<TargetOf<M, Relation>, Name> &
      OptionalOptions & { thread?: ThreadOptions<PathOf<TargetOf<M, Relation>>> },
  ): SectionDeclaration<RowOf<TargetOf<M, Relation>> | null, Name>;
}

const KINDS = {
  own: ownSection,
  one: oneSection,
  pickOrCreate: pickOrCreateSection,
  newChild: newChildSection,
} satisfies Record<keyof SectionBuilder<never>, unknown>;

/** Each method keeps its arguments until the form is compiled and the section's place is known. */
export const sectionBuilder = Object.fromEntries(
  Object.entries(KINDS).map(([name, kind]) => [
    name,
    (...given: never[]): SectionDeclaration => ({
      compile: (site) => (kind as (site: Site, ...given: never[]) => Section)(site, ...given),
    }),
  ]),
) as unknown as SectionBuilder<never>;
