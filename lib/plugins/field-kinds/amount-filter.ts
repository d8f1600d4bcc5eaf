// A range of amounts. The URL has them as people write them, so `cost.from=20` means 20 euros and not 20 cents.
import { Decimal } from "@prisma/client/runtime/client";
import { type FieldKind, Unreadable } from "../../engine/fields/kind";
import { readNumber } from "../../engine/fields/read-number";
import { msg } from "../../engine/i18n/translatable";
import { type Filter, type FilterSite, rangeInWords, valuesOf } from "../../engine/lists/filters/filter";
import { fromExactText } from "../../engine/model/exact-text";
import { columnOf } from "../../engine/model/lookup";
import type { Column, Row } from "../../engine/model/metadata";
import { nestIn, type Path } from "../../engine/model/paths";
import type { Locale } from "../../engine/user";
import { rangeOf, scaleOf } from "./amount-kind";
import { UNUSUAL_DECIMALS } from "./currencies";
import { shifted, showAmount, type Unit, withoutSymbol } from "./unit";

type Operator = "equals" | "gte" | "lte";

const URL_LOCALE: Locale = { timeZone: "UTC", dateOrder: "DMY" };

export function amountFilter({ name, label, path, field: { kind } }: FilterSite): Filter | undefined {
  const anyUnit = kind.unitFor?.(URL_LOCALE);
  if (!anyUnit) return undefined;
  const operators: Record<string, Operator> = {
    [name]: "equals",
    [`${name}.from`]: "gte",
    [`${name}.to`]: "lte",
  };
  const unitFor = (user: Locale, of = kind): Unit => of.unitFor?.(user) ?? anyUnit;
  const amountOf = (text: string, user: Locale): Decimal => readBound(text, unitFor(user));
  return {
    name,
    label,
    parameters: Object.keys(operators),
    controls: { choices: [], range: "text" },
    accepts(_, text) {
      try {
        return amountOf(text, URL_LOCALE).isFinite();
      } catch (error) {
        if (error instanceof Unreadable) return false;
        throw error;
      }
    },
    where(selection, { user }) {
      const inUnitOf = (each: FieldKind): Row[] =>
        selection.map(([parameter, text]) => {
          const bound = shifted(amountOf(text, user), unitFor(user, each).shift);
          return { [path.column.name]: compare(path.column, operators[parameter] ?? "equals", bound) };
        });
      const groups = currencyGroups(kind, path).map((group) => ({
        AND: [group.where, ...inUnitOf(group.kind)],
      }));
      return nestIn(path.relations, groups.length > 1 ? { OR: groups } : { AND: groups });
    },
    words(selection, { user }) {
      const show = (text: string): string => showAmount(amountOf(text, user), unitFor(user), user);
      const exact = valuesOf(selection, name).map((text) => msg("exactly {value}", { value: show(text) }));
      return [...exact, ...rangeInWords(selection, name, show)];
    },
  };
}

/** A URL means the same in every language. So "1.000" and "1,000" are a thousand, unless the unit has three decimals. */
function readBound(typed: string, unit: Unit): Decimal {
  const text = withoutSymbol(typed, unit, URL_LOCALE).replace(/^\p{Sc}\s*|\s*\p{Sc}$/u, "");
  if (!/^[-−+]?\s*[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return readNumber(text, { whole: false });
  return readNumber(unit.mostDecimals < 3 ? text.replace(/[.,]/, "") : `${text}0`, { whole: false });
}

/** The database refuses a number that the column could not hold, so this takes the nearest that means the same. */
function compare(column: Column, operator: Operator, bound: Decimal): Row {
  const [min, max] = rangeOf(column);
  const decimals = Math.min(scaleOf(column), bound.decimalPlaces());
  const rounded = bound.toDecimalPlaces(
    decimals,
    operator === "gte" ? Decimal.ROUND_CEIL : Decimal.ROUND_FLOOR,
  );
  const nearest = rounded.clamp(min, max);
  const canMatch = { equals: nearest.eq(bound), gte: nearest.gte(bound), lte: nearest.lte(bound) }[operator];
  return canMatch ? { [operator]: fromExactText(column, nearest.toFixed()) } : { in: [] };
}

/** Twenty is 2,000 cents, but 20 yen. So where the currency is in a column, each size of cent has a condition of its own. */
function currencyGroups(kind: FieldKind, { model }: Path): { where: Row; kind: FieldKind }[] {
  const { currencyColumn: name } = kind;
  if (name === undefined) return [{ where: {}, kind }];
  const { choices, required } = columnOf(model, name);
  const shiftOf = (each: FieldKind): number | undefined => each.unitFor?.(URL_LOCALE).shift;
  const unusual = [...UNUSUAL_DECIMALS.values()]
    .map((codes) => ({
      where: {
        [name]: choices
          ? { in: choices.filter((choice) => codes.includes(choice.toUpperCase())) }
          : { in: codes, mode: "insensitive" },
      },
      kind: kind.forRecord?.({ [name]: codes[0] }) ?? kind,
    }))
    .filter((group) => shiftOf(group.kind) !== shiftOf(kind));
  const others = [{ NOT: unusual.map(({ where }) => where) }, ...(required ? [] : [{ [name]: null }])];
  return [...unusual, { where: unusual.length > 0 ? { OR: others } : {}, kind }];
}
