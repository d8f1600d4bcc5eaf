import { Refusal } from "../refusal";
import type { Column, Model, Relation, Schema } from "./metadata";

/** Reads by name without reaching `Object.prototype`, since names can come from a request. */
export function named<Item>(items: Record<string, Item>, name: string): Item | undefined {
  return Object.hasOwn(items, name) ? items[name] : undefined;
}

export function modelOf(schema: Schema, name: string): Model {
  return named(schema.models, name) ?? missing("The schema", "model", name, schema.models);
}

export function columnOf(model: Model, name: string): Column {
  return named(model.columns, name) ?? missing(model.name, "field", name, model.columns);
}

export function relationOf(model: Model, name: string): Relation {
  return named(model.relations, name) ?? missing(model.name, "relation", name, model.relations);
}

export function isAutoIncrement({ generated, type, native }: Column): boolean {
  return generated && (type === "Int" || type === "BigInt") && native?.name !== "SmallInt";
}

/** In an order in which they can be created: each after those that it refers to. */
export function parentsFirst(models: Model[]): Model[] {
  const ordered = new Set<Model>();
  const visit = (model: Model, below: Model[]): void => {
    if (ordered.has(model) || below.includes(model)) return;
    const referred = Object.values(model.relations).flatMap((relation) =>
      relation.holdsKey ? relation.model : [],
    );
    for (const parent of models.filter(({ name }) => referred.includes(name)))
      visit(parent, [...below, model]);
    ordered.add(model);
  };
  for (const model of models) visit(model, []);
  return [...ordered];
}

function missing(owner: string, what: string, name: string, known: object): never {
  throw new Refusal(`${owner} has no ${what} "${name}". It has: ${Object.keys(known).join(", ")}.`);
}
