import type { Translatable } from "../i18n/translatable";
import { modelOf, named } from "../model/lookup";
import type { Column, Model, Row, Schema } from "../model/metadata";
import { type Path, resolvePath } from "../model/paths";

type TitleFunction = (record: Row) => Translatable;

/** Calls it on an empty record and on a full one, to learn what every query for a title must select. */
export function compileTitleFunction(schema: Schema, model: Model, text: TitleFunction): Path {
  const read = new Set<string>();
  const sample = (of: Model, prefix: string, isFull: boolean): Row =>
    new Proxy(of.columns, {
      get(columns, key) {
        const name = String(key);
        const [column, relation] = [named(columns, name), named(of.relations, name)];
        if (relation) return sample(modelOf(schema, relation.model), `${prefix}${name}.`, isFull);
        if (column) read.add(prefix + name);
        return column && (isFull || column.required ? sampleOf(column, Number(isFull)) : null);
      },
    });
  for (const isFull of [false, true]) text(sample(model, "", isFull));
  const parts = (read.size > 0 ? [...read] : model.key).map((name) => resolvePath(schema, model, name));
  return { ...(parts[0] as Path), title: { parts, text } };
}

function sampleOf({ type, list, choices }: Column, size: number): unknown {
  const samples: Row = { String: "a".repeat(size), Enum: choices?.at(-size), DateTime: new Date(0) };
  return list ? [] : (samples[type] ?? size);
}
