import type { ReactNode } from "react";
import type { ImportTarget } from "../../lib/engine/transfer/describe-targets";
import type { Plan } from "../../lib/engine/transfer/plan";
import type { Report } from "../../lib/engine/transfer/report";
import { inSentence, listInWords, shorten } from "../../lib/engine/wording";
import { NOTHING } from "./plan-fields";
import { Group, Line, Select } from "./plan-parts";

/** One field's values that are none of its choices, for the user to map or to have created. */
export function UnknownValues({
  target,
  report,
  plan,
}: {
  target: ImportTarget;
  report: Report;
  plan: Plan;
}): ReactNode {
  const { name, label, creates, choices } = target;
  const stated = plan.values?.[name] ?? {};
  const values = [...new Set([...Object.keys(stated), ...(report.unknown[name] ?? [])])];
  const isCreating = plan.create?.includes(name) ?? false;
  if (values.length === 0 && !isCreating) return null;
  const added = report.added[name] ?? [];
  return (
    <Group title={`Unknown values: ${label}`}>
      {values.map((found) => (
        <Line key={found} about={{ unknown: `${name}:${found}` }} label={found} detail="">
          <Select
            name="meant"
            label={`Read ${found} as`}
            value={stated[found] === "" ? NOTHING : stated[found]}
            none={creates ? "Not matched" : "Refuse its rows"}
            choices={[{ value: NOTHING, label: "Leave empty" }, ...choices]}
          />
        </Line>
      ))}
      {creates && (
        <label className="flex min-h-8 w-fit items-center gap-2 font-medium">
          <input type="checkbox" name="create" value={name} defaultChecked={isCreating} className="size-4" />
          Create the {inSentence(creates)} that are not matched
        </label>
      )}
      {added.length > 0 && (
        <p className="text-muted wrap-anywhere">
          This creates {shorten(listInWords(added.map((each) => `“${each}”`)), 600)}.
        </p>
      )}
    </Group>
  );
}
