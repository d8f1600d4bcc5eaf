import type { Catalog } from "../admin";
import type { Context } from "../context";
import { compileField, type Field } from "../fields/field";
import { modelOf, relationOf } from "../model/lookup";
import type { Model, Relation, Row } from "../model/metadata";
import { Refusal } from "../refusal";
import { humanize } from "../wording";
import type { Draft } from "../writes/draft";
import type { OptionalOptions, SectionOptions } from "./declaration";
import type { Loader } from "./load-records";
import type { Reading } from "./read-submission";
import type { Entry, SectionState } from "./state";
import type { SectionView } from "./view";

/** Where a section is declared. */
export interface Site {
  catalog: Catalog;
  name: string;
  /** The model of the record that it belongs to. */
  owner: Model;
}

/** A compiled section. Its kind supplies the methods; the rest of the engine treats all kinds alike. */
export interface Section extends Omit<SectionOptions, "fields">, OptionalOptions {
  name: string;
  label: string;
  model: Model;
  fields: Field[];
  /** The fields that it edits on the owner, which are loaded with the owner. */
  ownerFields?: Field[];
  /** For each owner, the stored records that the section shows. */
  load?(loader: Loader, owners: Row[]): Promise<Row[][]>;
  /** Pairs those records with what was submitted. It is pure. */
  read(reading: Reading): Entry[];
  /** What hooks and results hold for the section. By default the record of its only entry. */
  value?(state: SectionState, recordOf: (draft: Draft) => Row): unknown;
  /** What the page needs besides the entries. */
  describe?(context: Context, state: SectionState): Promise<Partial<SectionView>>;
}

export function sectionBasics(
  { catalog, name }: Site,
  model: Model,
  names: string[],
  options: SectionOptions & OptionalOptions,
): Omit<Section, "read"> {
  const shared = catalog.about(model).fields;
  const fields = names.map((field) =>
    compileField(catalog.schema, model, field, { ...shared[field], ...options.fields?.[field] }),
  );
  return { label: humanize(name), ...options, name, model, fields };
}

/** The owner's relation of this name, if it is of the shape that the section kind needs. */
export function relationFor(
  { catalog, owner }: Site,
  name: string,
  shape: string,
  fits: (relation: Relation) => boolean,
): { relation: Relation; model: Model; opposite: Relation } {
  const relation = relationOf(owner, name);
  if (!fits(relation)) throw new Refusal(`${owner.name}.${name} must be ${shape}.`);
  const model = modelOf(catalog.schema, relation.model);
  return { relation, model, opposite: relationOf(model, relation.opposite) };
}
