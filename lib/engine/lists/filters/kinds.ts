import type { About } from "../../about";
import type { Catalog } from "../../admin";
import { resolvePath } from "../../model/paths";
import { Refusal } from "../../refusal";
import { labelOfPath } from "../column";
import { choiceFilter } from "./choice";
import type { Filter } from "./filter";

/** The first kind that fits a field filters it. */
const KINDS = [choiceFilter];

export function compileFilter(catalog: Catalog, about: About, name: string): Filter {
  const path = resolvePath(catalog.schema, about.model, name);
  const basics = { name, label: labelOfPath(catalog, about, path) };
  const filter = KINDS.map((kind) => kind(path, basics)).find(Boolean);
  if (!filter) throw new Refusal(`There is no filter for "${name}", which is of type ${path.column.type}.`);
  return filter;
}
