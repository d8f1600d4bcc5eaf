import type { FieldValues } from "../../../components/form/form-values";
import type { SectionDeclaration, SectionOptions } from "../../engine/forms/declaration";
import { coreSections, type SectionKind } from "../../engine/forms/declare/section-builder";
import type { Row } from "../../engine/model/metadata";
import type { RowOf } from "../../engine/model/types";
import { SECTION_OPTIONS } from "../../engine/options/options";

export interface ComponentOptions extends Pick<
  SectionOptions,
  "label" | "help" | "tab" | "width" | "aside" | "visible"
> {
  /** The sections that the component shows with `FormSection`. It then has no card of its own. */
  places?: string[];
}

/** A value as it is in JSON. */
type Sent<Value> = Value extends bigint | { toJSON(): string }
  ? string
  : Value extends Uint8Array
    ? never
    : Value;

/** What a component of `section.component` gets, in the form of the model `M`. */
export interface OwnComponentProps<M> {
  /** The stored record, without what the user may not see. Null until it exists. */
  record: { [Name in keyof RowOf<M>]?: Sent<RowOf<M>[Name]> } | null;
  /** The text that each field holds now, by section, as in `values.order?.number`. */
  values: Record<string, FieldValues | undefined>;
  /** The same for each section of rows, without the rows that are marked for removal. */
  rows: Record<string, FieldValues[] | undefined>;
}

const { label, help, tab, width, aside, visible } = SECTION_OPTIONS.plain;

export const COMPONENT_SECTION = {
  options: { label, help, tab, width, aside, visible, places: "list" },
  compile: (location, name: string, { places, ...options }: ComponentOptions = {}) => ({
    ...coreSections.plain.compile(location, [], { ...options, optional: true }),
    component: { name, places },
  }),
} satisfies SectionKind;

declare module "../../engine/forms/declare/section-builder" {
  interface FreeSectionBuilder {
    /** Shows the component that `createStaple` has under this name in `components.sections`. */
    component(name: string, options?: ComponentOptions): SectionDeclaration<null, never>;
  }
}

declare module "../../engine/forms/form" {
  interface Section {
    component?: { name: string; places?: string[] };
  }
}

declare module "../../engine/forms/view" {
  interface SectionView {
    component?: { name: string; record: Row | null };
  }
}
