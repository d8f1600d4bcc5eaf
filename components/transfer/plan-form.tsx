import type { ReactNode } from "react";
import type { Choice } from "@/lib/engine/fields/kind";
import type { ImportTarget } from "@/lib/engine/transfer/describe-targets";
import type { Report } from "@/lib/engine/transfer/import";
import type { Plan } from "@/lib/engine/transfer/plan";
import { HiddenFields } from "../ui/hidden-fields";
import { SubmitButton } from "../ui/submit-button";
import { CHECKED, NOTHING, printOf } from "./plan-fields";

const SPARE_FIXED_VALUES = 2;

/** How the file is read, for the user to correct. */
export function PlanForm({
  report,
  plan,
  targets,
}: {
  report: Report;
  plan: Plan;
  targets: ImportTarget[];
}): ReactNode {
  const { columns, questions, unknown, matchedBy } = report;
  const fields = targets.map(({ name, label }) => ({ value: name, label }));
  const fixed = [
    ...Object.entries(plan.fixed ?? {}),
    ...Array.from({ length: SPARE_FIXED_VALUES }, () => ["", ""]),
  ];
  const values = targets.flatMap((target) => {
    const stated = plan.values?.[target.name] ?? {};
    return [...new Set([...Object.keys(stated), ...(unknown[target.name] ?? [])])].map((found) => ({
      target,
      found,
      meant: stated[found],
    }));
  });
  const { encoding = "", dateOrder = "", decimal = "" } = plan;
  const map = Object.fromEntries(columns.map(({ heading, field }) => [heading, field ?? ""]));
  const matched = targets.filter(({ name }) => matchedBy.includes(name)).map(({ label }) => label);
  const matches = [
    ...targets.filter(({ canMatch }) => canMatch).map(({ name, label }) => ({ value: name, label })),
    { value: "none", label: "Nothing: every row is new" },
  ];

  return (
    <>
      <HiddenFields values={{ encoding, dateOrder, decimal, [CHECKED]: printOf({ ...plan, map }) }} />
      {questions.map(({ setting, text, options }) => (
        <fieldset key={setting} className="card min-w-0 p-4">
          <legend className="float-left mb-2 w-full font-medium">{text}</legend>
          {options.map(({ value, label }) => (
            <label key={value} className="option clear-left">
              <input type="radio" name={setting} value={value} className="size-4 shrink-0" /> {label}
            </label>
          ))}
        </fieldset>
      ))}
      {values.length > 0 && (
        <Group title="Unknown values">
          {values.map(({ target, found, meant }, index) => (
            <Line
              key={index}
              about={["unknown", `${target.name}:${found}`]}
              label={found}
              detail={target.label}
            >
              <Select
                name="meant"
                label={`Read ${found} as`}
                value={meant === "" ? NOTHING : meant}
                none="Refuse its rows"
                choices={[{ value: NOTHING, label: "Leave empty" }, ...target.choices]}
              />
            </Line>
          ))}
        </Group>
      )}
      <Group title="Columns">
        {columns.map(({ heading, field, example }, index) => (
          <Line key={index} about={["heading", heading]} label={heading} detail={example}>
            <Select
              name="field"
              label={`Field for ${heading}`}
              value={field ?? ""}
              none="Leave out"
              choices={fields}
            />
          </Line>
        ))}
      </Group>
      <Group title="The same for every row">
        {fixed.map(([field, value], index) => (
          <div key={index} className="grid grid-cols-2 gap-4">
            <Select
              name="fixedField"
              label={`Fixed field ${index + 1}`}
              value={field}
              none="Choose a field…"
              choices={fields}
            />
            <input
              name="fixedValue"
              aria-label={`Fixed value ${index + 1}`}
              defaultValue={value}
              className="control"
            />
          </div>
        ))}
      </Group>
      <Group title="Existing records">
        <Line
          label="Find them by"
          detail={matched.length > 0 ? `Now: ${matched.join(" and ")}` : "Now: every row is new"}
        >
          <Select
            name="match"
            label="Find existing records by"
            value={plan.match}
            none="The id, or else a unique field"
            choices={matches}
          />
        </Line>
      </Group>
      <div className="form-bar">
        <SubmitButton name="step" value="check" className={questions.length > 0 ? "button-primary" : ""}>
          Check again
        </SubmitButton>
      </div>
    </>
  );
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="card">
      <h2 className="border-b px-4 py-3 font-semibold">{title}</h2>
      <div className="flex flex-col gap-2 p-4">{children}</div>
    </section>
  );
}

function Line({
  about,
  label,
  detail,
  children,
}: {
  about?: [string, string];
  label: string;
  detail: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-2 items-center gap-4">
      {about && <HiddenFields values={[about]} />}
      <div className="min-w-0">
        <p className="truncate font-medium">{label}</p>
        <p className="text-muted truncate text-xs">{detail}</p>
      </div>
      {children}
    </div>
  );
}

function Select({
  name,
  label,
  value,
  none,
  choices,
}: {
  name: string;
  label: string;
  value?: string;
  none: string;
  choices: Choice[];
}): ReactNode {
  return (
    <select name={name} aria-label={label} defaultValue={value} className="control">
      <option value="">{none}</option>
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}
