// The widgets that a developer declares with a list's query.
import type { Declaration } from "../../engine/declaration";
import type { Translatable } from "../../engine/i18n/translatable";
import { inEnglish, translate } from "../../engine/i18n/translate";
import type { DateOf, ParentOf } from "../../engine/model/types";
import { checkAmong, checkOptions, type Shape } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import { CHART } from "../charts/chart";
import { GROUP, TOTALS } from "../groups/names";
import { dateColumnsOf, hasOwnRange, usualDateOf } from "./dates";
import { type Kind, listCard } from "./list-card";
import { withShownFields } from "./shown-fields";
import { findObstacle, requirePlugin, type Source, sourceOf, withParameters } from "./source";
import type { WidgetDeclaration } from "./widget";

export interface WidgetOptions<M = string> {
  /**
   * The date field that the dashboard's period applies to, in place of the query's own range of it. With false,
   * the period never applies.
   */
  date?: DateOf<M> | false;
}

export const WIDGET_OPTIONS = { date: "any" } satisfies Shape;

type Declare = <M extends string>(
  label: Translatable,
  declaration: Declaration<M>,
  query?: string,
  options?: NoInfer<WidgetOptions<M>>,
) => WidgetDeclaration;

interface Declared {
  /** Its name in `widget`. */
  name: string;
  kind: Kind;
  label: Translatable;
  declaration: Declaration;
  query: string;
  options: { date?: string | false };
  /** The fields that it names outside its query. */
  fields?: string[];
}

function listWidget({
  name,
  kind,
  label,
  declaration,
  query,
  options,
  fields = [],
}: Declared): WidgetDeclaration {
  return (usual) => {
    const admin = withShownFields(usual, declaration.model, fields);
    if (kind !== "count" && name !== "list")
      requirePlugin(admin, kind === "chart" ? "charts" : "groups", name);
    const checked = withErrorContext(`“${inEnglish(label)}”`, () => sourceOf(admin, declaration, query));
    const source =
      kind === "chart" ? withParameters(checked, { [CHART]: checked.query.get(CHART) ?? "bars" }) : checked;
    const date = withErrorContext(`“${inEnglish(label)}”`, () => {
      checkOptions(options, WIDGET_OPTIONS);
      if (kind === "chart" && !source.query.has(GROUP))
        throw new Refusal('A chart needs groups. Add them to its query, as in "_group=status".');
      if (kind === "total" && !source.query.has(TOTALS))
        throw new Refusal('Name its total in its query, as in "_totals=price.sum".');
      return dateOf(source, options.date);
    });
    const widget = { ...source, kind, date, isRanking: name === "top", linksUngrouped: admin !== usual };
    return (given, period) => {
      const context = admin === usual ? given : { ...given, admin };
      if (findObstacle(context, source)) return null;
      return listCard(context, { ...widget, label: translate(label, context.user) }, period);
    };
  };
}

/** A query with a range of its own keeps it unless the developer says otherwise, since its label often names it. */
function dateOf(source: Source, declared?: string | false): string | null {
  if (declared === false) return null;
  if (declared !== undefined) {
    checkAmong(
      "date",
      declared,
      dateColumnsOf(source.resource).map(({ name }) => name),
    );
    return declared;
  }
  const usual = usualDateOf(source);
  return usual && !hasOwnRange(source, usual) ? usual : null;
}

export function widgetOfKind(kind: Kind): Declare {
  return (label, declaration, query = "", options = {}) =>
    listWidget({ name: kind, kind, label, declaration, query, options });
}

/** The median time from one date field to another, over the records of a list that have both. */
export function medianWidget<M extends string>(
  label: Translatable,
  declaration: Declaration<M>,
  [from, to]: [NoInfer<DateOf<M>>, NoInfer<DateOf<M>>],
  query = "",
  options: NoInfer<WidgetOptions<M>> = {},
): WidgetDeclaration {
  const total = `${from}-${to}.median`;
  const withTotal = `${query}&_totals=${total}&_figure=${total}`;
  return listWidget({
    name: "median",
    kind: "total",
    label,
    declaration,
    query: withTotal,
    options,
    fields: [from, to],
  });
}

/** The parents with the most records in a list. Each links to its share of that list. */
export function topWidget<M extends string>(
  label: Translatable,
  declaration: Declaration<M>,
  parent: NoInfer<ParentOf<M>>,
  query = "",
  options: NoInfer<WidgetOptions<M>> = {},
): WidgetDeclaration {
  const grouped = `${query}&_group=${parent}&_figure=count&_order=-count`;
  return listWidget({
    name: "top",
    kind: "list",
    label,
    declaration,
    query: grouped,
    options,
    fields: [parent],
  });
}
