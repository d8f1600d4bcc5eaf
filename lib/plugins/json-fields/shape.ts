// What a zod schema says of a value, as far as an input needs it. zod's own JSON Schema is the public way to ask.
import { z } from "zod";

type Described = z.core.JSONSchema.JSONSchema;

export interface Shape {
  /** "any" is whatever has no input of its own, such as a union or a record. */
  type: "string" | "number" | "integer" | "boolean" | "object" | "array" | "any";
  /** Its key may not be missing. */
  isRequired: boolean;
  isNullable: boolean;
  default?: unknown;
  title?: string;
  description?: string;
  format?: string;
  maxLength?: number;
  maxItems?: number;
  choices?: string[];
  keys?: Map<string, Shape>;
  item?: Shape;
}

const TYPES = ["string", "number", "integer", "boolean", "object", "array"];

/** An input's name cannot hold any other key. Such a key is kept like one that the schema does not know. */
const USABLE_KEY = /^\p{L}[\p{L}\d_-]*$/u;

export function describeSchema(schema: z.ZodType): Described {
  return z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      // `z.coerce.date()` reads the ISO text that JSON has for a date.
      if (zodSchema._zod.def.type === "date")
        Object.assign(jsonSchema, { type: "string", format: "date-time" });
    },
  });
}

export function shapeOf(root: Described): Shape {
  /** `around` holds the definitions that contain this one. A schema that contains itself ends there. */
  function read(given: Described | boolean | undefined, isRequired: boolean, around: string[]): Shape {
    if (typeof given !== "object") return { type: "any", isRequired, isNullable: false };
    const { $ref, anyOf, ...own } = given;
    if ($ref && !around.includes($ref))
      return read({ ...root.$defs?.[$ref.replace("#/$defs/", "")], ...own }, isRequired, [...around, $ref]);
    const others = anyOf?.filter(({ type }) => type !== "null");
    if (others?.length === 1) {
      const inner = read({ ...others[0], ...own }, isRequired, around);
      return { ...inner, isNullable: inner.isNullable || others.length !== anyOf?.length };
    }

    const types: unknown[] = [own.type ?? others?.map(({ type }) => type) ?? []].flat();
    const [type, another] = new Set(types.filter((each) => each !== "null"));
    const values = own.enum ?? (others ?? [own]).map((each) => each.const);
    const choices = values.filter((value) => typeof value === "string");
    const properties = Object.entries(own.properties ?? {}).filter(([key]) => USABLE_KEY.test(key));
    const isKnown = TYPES.includes(String(type)) && !another && (type !== "object" || properties.length > 0);
    return {
      type: isKnown ? (type as Shape["type"]) : "any",
      isRequired,
      isNullable: types.includes("null") || others?.length !== anyOf?.length,
      default: own.default,
      title: own.title,
      description: own.description,
      format: own.format,
      maxLength: own.maxLength,
      maxItems: own.maxItems,
      choices: choices.length === values.length ? choices : undefined,
      keys: new Map(
        properties.map(([key, each]) => [key, read(each, own.required?.includes(key) ?? false, around)]),
      ),
      item: type === "array" && !own.prefixItems ? read(own.items as Described, true, around) : undefined,
    };
  }
  return read(root, true, ["#"]);
}
