import type { ReactNode } from "react";
import type { Context } from "../../engine/context";
import type { Translatable } from "../../engine/i18n/translatable";
import { inEnglish, translator } from "../../engine/i18n/translate";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { Refusal, withErrorContext } from "../../engine/refusal";
import type { Days } from "./period";
import { type Card, SIZES, type WidgetDeclaration } from "./widget";

/** From the start of a period's first day to the end of its last, in the user's time zone. It fits into a Prisma `where`. */
interface TimeRange {
  gte: Date;
  lt: Date;
}

export interface CustomOptions<Data> {
  /**
   * Reads what it shows. It gets the user's `context`, and with `usesPeriod` the chosen `period` and the one `before`,
   * each as `{ gte, lt }`.
   */
  load(scope: { context: Context; period?: TimeRange; before?: TimeRange }): Data | Promise<Data>;
  /** Returns the content of its card. It runs on the server, and may render client components. */
  render(data: Data): ReactNode | Promise<ReactNode>;
  /** "small" as a count is, "half" or "full". By default "half". */
  size?: Card["size"];
  /** Says that `load` keeps to the period. Otherwise the card says that the period does not apply. */
  usesPeriod?: boolean;
}

export const CUSTOM_OPTIONS = {
  load: "function",
  render: "function",
  size: SIZES,
  usesPeriod: "flag",
} satisfies Shape;

/** A widget of your own. It is left out for a user whose role may not read what `load` asks `readRecords` for. */
export function customWidget<Data>(label: Translatable, options: CustomOptions<Data>): WidgetDeclaration {
  return () => {
    withErrorContext(`“${inEnglish(label)}”`, () => {
      checkOptions(options, CUSTOM_OPTIONS);
      if (!options.load || !options.render) throw new Refusal("Give it the functions load and render.");
    });
    return (context, period) => {
      const t = translator(context.user);
      const rangeOf = ({ from, to }: Days): TimeRange => ({
        gte: new Date(from.toZonedDateTime(context.user.timeZone).epochMilliseconds),
        lt: new Date(to.add({ days: 1 }).toZonedDateTime(context.user.timeZone).epochMilliseconds),
      });
      const ranges = period &&
        options.usesPeriod && { period: rangeOf(period), before: rangeOf(period.before) };
      return {
        label: t.text(label),
        size: options.size ?? "half",
        load: async () => ({
          stats: [],
          note: period && !ranges ? t("The period does not apply.") : undefined,
          body: { kind: "custom", content: await options.render(await options.load({ context, ...ranges })) },
        }),
      };
    };
  };
}
