import { pathReach } from "../../engine/access/fields";
import { readable } from "../../engine/access/readable";
import { mayOpen } from "../../engine/access/rules";
import type { Admin } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Translatable } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { startOfDay } from "../../engine/lists/filters/date";
import { mapKeyColumns, keyOf } from "../../engine/model/keys";
import { modelOf, relationOf } from "../../engine/model/lookup";
import { nest, readPath, resolvePath, selectPaths, whereNotNull } from "../../engine/model/paths";
import type { DateOf, ModelName, ParentOf, PathOf } from "../../engine/model/types";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { displayPath, instantAt, recordPath } from "../../engine/records/titles";
import { shorten } from "../../engine/wording";
import type { Days } from "./period";
import type { FeedItem, WidgetDeclaration } from "./widget";

type Source = (
  admin: Admin,
) => (context: Context, days: Days | null) => Promise<{ at: number; item: FeedItem }[]>;

const SHOWN = 8;

export interface SourceOptions<M> {
  /** What these records are called in the feed. */
  label: Translatable;
  /** The date field that orders the feed. */
  time: DateOf<M>;
  /** The path to the text to show. */
  text: PathOf<M>;
  /** The parent whose page to link to, for a model that has none. */
  opens?: ParentOf<M>;
}

export const SOURCE_OPTIONS = {
  label: "translatable",
  time: "text",
  text: "text",
  opens: "text",
} satisfies Shape;

/** The newest records of one model, for a feed. */
export function feedSource<M extends ModelName>(name: M, options: SourceOptions<M>): Source {
  return ({ schema, resourceOf, about }) => {
    checkOptions(options, SOURCE_OPTIONS);
    const model = modelOf(schema, name);
    const [time, text] = [resolvePath(schema, model, options.time), resolvePath(schema, model, options.text)];
    const kind = about(text.model).fields[text.column.name]?.kind;
    text.display = kind?.display?.bind(kind);
    const parent = options.opens === undefined ? undefined : relationOf(model, options.opens);
    const linked = parent ? modelOf(schema, parent.model) : model;
    const select = selectPaths(parent?.from ?? model.key, [time, text]);
    return async (context, days) => {
      if (!mayOpen(context, linked) || [time, text].some((path) => pathReach(context, path) === "none"))
        return [];
      const { timeZone } = context.user;
      const range = days && {
        gte: startOfDay(time.column, days.from, timeZone),
        lt: startOfDay(time.column, days.to.add({ days: 1 }), timeZone),
      };
      const rows = await readable(context, model).findMany({
        where: range ? nest(time, range) : whereNotNull(time),
        select,
        orderBy: [nest(time, "desc")],
        take: SHOWN,
      });
      return rows.map((row) => {
        const key = parent ? mapKeyColumns(row, parent.from, parent.to) : row;
        const path = resourceOf(linked)?.path;
        const item = {
          label: translate(options.label, context.user),
          text: shorten(displayPath(row, text, context.user), 120),
          time: displayPath(row, time, context.user),
          instant: instantAt(row, time),
          href: path && key ? recordPath(path, keyOf(linked, key)) : undefined,
        };
        return { at: Number(readPath(row, time)), item };
      });
    };
  };
}

/** The newest records of several models, in one list. */
export function feedWidget(label: Translatable, sources: Source[]): WidgetDeclaration {
  return (admin) => {
    const loaders = sources.map((source) => source(admin));
    return (context, period) => ({
      label: translate(label, context.user),
      size: "half",
      async load() {
        const found = (await Promise.all(loaders.map((load) => load(context, period)))).flat();
        const newest = found.sort((one, other) => other.at - one.at).slice(0, SHOWN);
        return { stats: [], body: { kind: "feed", items: newest.map(({ item }) => item) } };
      },
    });
  };
}
