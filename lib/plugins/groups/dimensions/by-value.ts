import { loadField } from "../../../engine/fields/field";
import { displayValue } from "../../../engine/fields/kind";
import { translate } from "../../../engine/i18n/translate";
import { fromExactText, isFreeText } from "../../../engine/model/exact-text";
import type { Column, Row } from "../../../engine/model/metadata";
import type { User } from "../../../engine/user";
import type { AskableValue } from "../../conditions/askable";
import type { Dimension, GroupName } from "./dimension";

/** A group for each value of a column or a Json key, or for each item of a list. */
export function byValue(askable: AskableValue): Dimension | undefined {
  const { name, label, type, column, path, field: declared } = askable;
  const isGroupable = ["text", "choice", "boolean", "number"].includes(type) && !(path && column.list);
  // The same number in two currencies is not the same amount.
  if (!isGroupable || declared.kind.currencyColumn) return undefined;
  const item = { ...column, list: false };
  const takesEmptyText = isFreeText(column);
  const whereIs = (value: unknown): Row => ({
    [column.name]: column.list ? { has: value } : path ? { path, equals: value } : value,
  });
  return {
    name,
    label,
    isOrdered: type !== "text",
    overlaps: column.list,
    whereEmpty: column.list
      ? { [column.name]: { isEmpty: true } }
      : takesEmptyText
        ? { OR: [whereIs(null), whereIs("")] }
        : whereIs(null),
    sql(source, table) {
      const whole = table.column(column.name);
      if (column.list) {
        const { key, expand } = source.expandItems(whole);
        return { keys: [key], expand };
      }
      const value = path
        ? `NULLIF(${whole}::jsonb #> ${source.parameter(path, "text[]")}, 'null')`
        : comparableSql(whole, column);
      return { keys: [takesEmptyText ? `NULLIF(${value}, '${path ? '""' : ""}')` : value] };
    },
    async nameGroups(context, keys) {
      const field = await loadField(context, declared);
      const { choices } = field.kind;
      return keys.map(([text = ""]): GroupName => {
        const value = path ? (JSON.parse(text) as unknown) : jsonValue(item, text);
        const exact = typeof value === "string" ? value : JSON.stringify(value);
        const choice = choices?.find((each) => each.value === exact);
        return {
          value: typeof value === "object" ? exact : (value as string | number | boolean),
          label: choice
            ? translate(choice.label, context.user)
            : labelOf({ ...askable, field }, exact, context.user),
          tone: field.tones?.[exact],
          where: whereIs(value),
          rank: choice ? choices?.indexOf(choice) : type === "number" ? Number(exact) : undefined,
        };
      });
    },
  };
}

/** Values that are equal must also be spelt alike. */
function comparableSql(sql: string, { type, native }: Column): string {
  if (type === "Decimal") return `trim_scale(${sql}::numeric)`;
  return native?.name === "Citext" ? `lower(${sql}::text)` : sql;
}

/** A value as the API spells it, from the database's text. */
export function jsonValue({ type, databaseChoices = {} }: Column, text: string): string | number | boolean {
  if (type === "Boolean") return text === "true";
  if (type === "Int" || type === "Float") return Number(text);
  return Object.keys(databaseChoices).find((choice) => databaseChoices[choice] === text) ?? text;
}

function labelOf({ column, field: { kind } }: AskableValue, exact: string, user: User): string {
  const value = fromExactText({ ...column, list: false }, exact);
  return value === undefined ? exact : displayValue(kind, column.list ? [value] : value, user);
}
