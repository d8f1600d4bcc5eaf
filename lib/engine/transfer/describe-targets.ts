import type { Resource } from "../admin";
import type { Context } from "../context";
import type { Choice } from "../fields/kind";
import { searchChoices } from "../records/choices";
import { transferColumns } from "./columns";
import type { Report } from "./import";
import type { Plan } from "./plan";

/** A field that a file's column can be read into. */
export interface ImportTarget {
  name: string;
  label: string;
  canMatch: boolean;
  /** What an unknown value can be read as. Empty unless there is one. */
  choices: Choice[];
}

const MOST_CHOICES = 200;

export function describeTargets(
  context: Context,
  resource: Resource,
  report: Report | null,
  plan: Plan = {},
): Promise<ImportTarget[]> {
  const mapped = Object.keys({ ...report?.unknown, ...plan.values });
  return Promise.all(
    transferColumns(context, resource).map(async ({ name, label, isUnique, of, field: { kind, target } }) => {
      const records =
        target && mapped.includes(name)
          ? (await searchChoices(context, target, "", MOST_CHOICES)).choices
          : [];
      return {
        name,
        label,
        canMatch: isUnique && (of === "record" || of === "part"),
        choices: kind.choices ?? records,
      };
    }),
  );
}
