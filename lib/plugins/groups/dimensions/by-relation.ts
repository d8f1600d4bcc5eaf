import { msg } from "../../../engine/i18n/translatable";
import { translate } from "../../../engine/i18n/translate";
import { fromExactText } from "../../../engine/model/exact-text";
import { encodeKey } from "../../../engine/model/keys";
import { columnOf } from "../../../engine/model/lookup";
import type { Row } from "../../../engine/model/metadata";
import { choicesFor } from "../../../engine/records/choices";
import { type AskableRelation, whereRelated } from "../../conditions/askable";
import { jsonValue } from "./by-value";
import type { Dimension } from "./dimension";

/** A group for each parent, or each many-to-many peer. A record that the user may not read counts as none. */
export function byRelation(askable: AskableRelation): Dimension | undefined {
  const { name, label, relation, field } = askable;
  const target = field?.target;
  if (!target) return undefined;
  const { model, columns, multiple } = target;
  const types = columns.map((each) => columnOf(model, each));
  // The database's text for these is not the one that a condition takes.
  if (types.some(({ type }) => type === "DateTime" || type === "Bytes")) return undefined;
  return {
    name,
    label,
    overlaps: multiple,
    whereEmpty: { [name]: multiple ? { none: {} } : null },
    sql(source, table) {
      if (multiple) {
        const { key, expand } = source.expandPeers(table, askable);
        return { keys: [key], expand };
      }
      const needsNoJoin =
        askable.target.actor.admin.schema.hasForeignKeys && columns.length === 1 && !whereRelated(askable);
      const holder = needsNoJoin ? table : table.join(askable);
      return { keys: (needsNoJoin ? relation.from : columns).map((each) => holder.column(each)) };
    },
    async nameGroups(context, keys) {
      const groups = keys.map((key) => {
        const json = types.map((column, index) => [column, jsonValue(column, key[index] ?? "")] as const);
        const reference: Row = Object.fromEntries(
          json.map(([column, value]) => [column.name, fromExactText(column, String(value))]),
        );
        return { json, reference, key: encodeKey(columns, reference) };
      });
      const found = await choicesFor(
        context,
        target,
        groups.map(({ reference }) => reference),
      );
      const labels = new Map(found.map((choice) => [choice.value, choice.label]));
      return groups.map(({ json, key }) => ({
        value: json.length === 1 ? (json[0]?.[1] ?? key) : key,
        label: labels.get(key) ?? translate(msg("Not available"), context.user),
        where: {
          [name]: {
            [multiple ? "some" : "is"]: Object.fromEntries(
              json.map(([column, value]) => [column.name, value]),
            ),
          },
        },
      }));
    },
  };
}
