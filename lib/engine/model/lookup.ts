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

function missing(owner: string, what: string, name: string, known: object): never {
  throw new Refusal(`${owner} has no ${what} "${name}". It has: ${Object.keys(known).join(", ")}.`);
}
