import type { ReactNode } from "react";
import type { ImportTarget } from "../../lib/engine/transfer/describe-targets";
import { NO_MATCH, type Plan } from "../../lib/engine/transfer/plan";
import type { Report } from "../../lib/engine/transfer/report";
import { listInWords } from "../../lib/engine/wording";
import { SubmitButton } from "../lazy";
import { HiddenFields } from "../ui/hidden-fields";
import { Notice } from "../ui/notice";
import { CHECKED, CHOSEN, printOf, READ_AS, readAs } from "./plan-fields";
import { Group, Line, Select } from "./plan-parts";
import { UnknownValues } from "./unknown-values";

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
  const { columns, questions, matchedBy, workbook, encodings } = report;
  const fields = targets.map(({ name, label, isRequired }) => ({
    value: name,
    label: isRequired ? `${label} (required)` : label,
  }));
  const fixed = [
    ...Object.entries(plan.fixed ?? {}),
    ...Array.from({ length: SPARE_FIXED_VALUES }, () => ["", ""]),
  ];
  const { encoding = "", dateOrder = "", decimal = "" } = plan;
  const sheet = workbook && workbook.sheets.length > 1 ? workbook.sheet : undefined;
  const lacking = targets.filter(
    ({ name, isRequired }) =>
      isRequired && !columns.some(({ field }) => field === name) && !plan.fixed?.[name],
  );
  const matched = targets.filter(({ name }) => matchedBy.includes(name)).map(({ label }) => label);
  const matches = [
    ...targets.filter(({ canMatch }) => canMatch).map(({ name, label }) => ({ value: name, label })),
    { value: NO_MATCH, label: "Nothing: every row is new" },
  ];

  return (
    <>
      {questions.map(({ setting, text, options }) =>
        options.length === 0 ? (
          <Notice key={text} tone="danger">
            {text}
          </Notice>
        ) : (
          <fieldset key={setting} className="card min-w-0 p-4">
            <legend className="float-left mb-2 w-full font-medium">{text}</legend>
            {options.map(({ value, label }) => (
              <label key={value} className="option clear-left">
                <input type="radio" name={setting} value={value} className="size-4 shrink-0" /> {label}
              </label>
            ))}
          </fieldset>
        ),
      )}
      {(sheet ?? encodings) && (
        <Group title="File">
          {workbook && (
            <Line label="Sheet" detail="One is imported at a time.">
              <Select
                name="sheet"
                label="Sheet"
                value={sheet}
                choices={workbook.sheets.map((name) => ({ value: name, label: name }))}
              />
            </Line>
          )}
          {encodings && (
            <Line label="Encoding" detail="Choose another if letters look wrong.">
              <Select
                name="encoding"
                label="Encoding"
                value={encoding}
                none="As detected"
                choices={encodings}
              />
            </Line>
          )}
        </Group>
      )}
      {/* An answer above comes first in the form, and the first counts. */}
      <HiddenFields
        values={{
          encoding: encodings ? "" : encoding,
          dateOrder,
          decimal,
          [READ_AS]: readAs({ ...plan, sheet }),
          [CHECKED]: printOf({ ...plan, sheet }),
        }}
      />
      {targets.map((target) => (
        <UnknownValues key={target.name} target={target} report={report} plan={plan} />
      ))}
      <Group title="Columns">
        {lacking.length > 0 && (
          <p data-tone="warning" className="rounded-md px-3 py-2">
            A new record needs {listInWords(lacking.map(({ label }) => `“${label}”`))}, and no column gives
            that yet.
          </p>
        )}
        {columns.map(({ heading, field, examples }) => (
          <Line
            key={heading}
            about={{
              heading,
              suggested: plan.map && Object.hasOwn(plan.map, heading) ? CHOSEN : (field ?? ""),
            }}
            label={heading}
            detail={examples.join(" · ")}
          >
            <Select
              name="field"
              label={`Field for ${heading}`}
              value={field ?? ""}
              none="Leave out"
              choices={fields}
            />
          </Line>
        ))}
        <p className="text-muted text-xs">
          Several columns can go into one text field, such as a first and a last name.
        </p>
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
