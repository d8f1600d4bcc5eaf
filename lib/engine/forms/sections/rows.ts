import { link } from "../../drafts/draft";
import { type FieldItem, relationFor } from "../declare/section";
import type { Section, Site } from "../form";
import { type RowSetDeclaration, rowSetSection } from "./row-set";

export function rowsSection(
  site: Site,
  relationName: string,
  items: FieldItem[],
  options: RowSetDeclaration = {},
): Section {
  const { relation, model, opposite } = relationFor(site, relationName, "a one-to-many relation");
  const section = rowSetSection(site, model, items, options, {
    rowsOf: ({ stored }) => stored,
    adopt: (draft, { owner }) => link(draft, opposite, owner),
  });
  return {
    ...section,
    relation,
    load: (loader, owners) => loader.related(owners, relation, { fields: section.fields }),
  };
}
