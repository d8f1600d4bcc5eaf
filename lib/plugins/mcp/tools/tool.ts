// What the tools share: their shape, and the arguments that name a resource and a record.
import { z } from "zod";
import { may, mayOpen } from "../../../engine/access/rules";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { recordActionsOf } from "../../../engine/lists/actions/record-actions";
import { encodeKey } from "../../../engine/model/keys";
import type { Row } from "../../../engine/model/metadata";
import { Refusal } from "../../../engine/refusal";
import type { Answer } from "../answer";

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  description: string;
  input: Input;
  writes?: boolean;
  run(input: z.output<Input>): Promise<Answer>;
}

/** It infers the type of the input. */
export function tool<Input extends z.ZodObject>(declared: Tool<Input>): Tool {
  return declared;
}

export function openResources(context: Context): Resource[] {
  return [...context.admin.resources.values()].filter(({ model }) => mayOpen(context, model));
}

export function savedResources(context: Context): Resource[] {
  return openResources(context).filter(
    ({ model }) => may(context, model, "create") || may(context, model, "update"),
  );
}

/** An action with roles of its own needs no right to write, and a token that only reads must not run it. */
export function resourcesWithActions(context: Context): Resource[] {
  if (context.user.readOnly) return [];
  return openResources(context).filter((resource) => recordActionsOf(context, resource).length > 0);
}

/** Takes the name of one of these, and gives the resource. */
export function resourceAmong(resources: Resource[]): z.ZodType<Resource, string> {
  const byName = new Map(resources.map((resource) => [resource.name, resource]));
  return z.enum([...byName.keys()]).transform((name) => byName.get(name) as Resource);
}

const scalar = z.union([z.string(), z.number()]);

export const ID = z
  .union([scalar, z.record(z.string(), scalar)])
  .describe("The record's id. For a key of several fields, an object with each.");

export function keyFrom({ model }: Resource, id: z.infer<typeof ID>): string {
  const row: Row = typeof id === "object" ? id : { [model.key[0] ?? ""]: id };
  if (model.key.some((name) => row[name] === undefined))
    throw new Refusal(`Give the id as an object with ${model.key.join(" and ")}.`);
  return encodeKey(model.key, row);
}

const names = z.array(z.string().max(200)).max(100).optional();

export const SELECTION = {
  fields: names.describe('Only these fields, such as "title" and "customer.name". By default all its own.'),
  include: names.describe('Relations to add, such as "lines" or "lines.variant".'),
};

/** The key is always among the fields, since every other tool needs it. */
export function withKey({ model }: Resource, fields?: string[]): string[] | undefined {
  return fields?.length ? [...model.key, ...fields] : undefined;
}

export const PART = z
  .strictObject({ path: z.array(z.coerce.string().max(1000)).max(20), from: z.int().min(0).optional() })
  .optional()
  .describe("Only for the rest of a value that an earlier answer has cut.");
