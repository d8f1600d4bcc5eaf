import { systemUser } from "../../engine/access/rules";
import type { Admin, Resource } from "../../engine/admin";
import type { Translatable } from "../../engine/i18n/translatable";
import type { Names, Unchecked } from "../../engine/lists/declaration";
import { checkOptions, type Shape } from "../../engine/options/check-options";
import { Refusal } from "../../engine/refusal";
import { findTotal } from "./totals/find-total";
import { FUNCTIONS, type TotalFunction } from "./totals/total";

/** A number, a key of a Json column, or the time from one date to another, and then what to take of it. */
export type TotalName<N extends Names = Unchecked> =
  `${N["column"] | `${N["column"]}.${string}` | `${N["time"]}-${N["time"]}`}.${TotalFunction}`;

export interface TotalOptions<N extends Names = Unchecked> {
  /** What to work out, such as "total.sum" or "createdAt-solvedAt.median". */
  total: TotalName<N>;
  /** Its name for users, such as "Revenue". */
  label?: Translatable;
}

export const TOTAL_OPTIONS = { total: "text", label: "translatable" } satisfies Shape;

declare module "../../engine/lists/declaration" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ListDeclaration<N extends Names = Unchecked, PatchKey = string> {
    /** The totals that the list always shows, and each of its groups too, such as "total.sum". */
    totals?: (TotalName<N> | TotalOptions<N>)[];
  }
}

export function declaredTotals({ declaration }: Resource): TotalOptions[] {
  return (declaration.list?.totals ?? []).map((each) => (typeof each === "string" ? { total: each } : each));
}

export function checkTotals(admin: Admin, resource: Resource): void {
  const subject = { actor: { admin, user: systemUser("") }, model: resource.model };
  for (const options of declaredTotals(resource)) {
    checkOptions(options, TOTAL_OPTIONS);
    if (findTotal(subject, options.total ?? "")?.name !== options.total)
      throw new Refusal(
        `There is no total "${options.total}". Name a number or two dates, as in "price.sum" or "createdAt-solvedAt.median". ` +
          `It ends in one of: ${FUNCTIONS.join(", ")}. A date takes only min and max, and a percentage no sum.`,
      );
  }
}
