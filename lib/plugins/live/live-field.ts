import { type ExtraField, plainField, type PlainTypes } from "../../engine/fields/extra-fields";
import type { FieldOptions } from "../../engine/fields/field";
import type { FieldKind } from "../../engine/fields/kind";

type ValueOf<Type> = Type extends FieldKind<infer Value> ? Value : PlainTypes[Type & keyof PlainTypes];

/** Shows a value that the form's `live` computes, and that is not stored. */
export function liveField<Name extends string, Type extends keyof PlainTypes | FieldKind<never> | FieldKind>(
  name: Name,
  type: Type,
  options: Pick<FieldOptions, "label" | "help" | "width" | "prefix" | "suffix" | "visible"> = {},
): ExtraField<Name, ValueOf<Type> | null, unknown> {
  const plain =
    typeof type === "string"
      ? plainField(name, type as keyof PlainTypes, options)
      : plainField(name, "decimal", { ...options, kind: type as FieldKind<never> });
  // A plain field that the user cannot edit would be left out of the form.
  return { name, compile: (catalog) => ({ ...plain.compile(catalog), isPlain: false, readOnly: true }) };
}
