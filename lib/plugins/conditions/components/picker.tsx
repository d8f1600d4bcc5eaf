import { type ReactNode, useEffect, useRef, useState } from "react";
import { ChevronDown } from "../../../../components/ui/icons";
import { isComposing } from "../../../../components/ui/is-composing";
import { SearchBox } from "../../../../components/ui/search-box";
import type { Choice } from "../../../engine/fields/kind";
import type { FieldView } from "../builder/view";
import { useBuilderTools } from "./builder-context";
import { Popover } from "./popover";

const TYPING_PAUSE = 200;

interface Props {
  id: string;
  picker: NonNullable<FieldView["picker"]>;
  values: string[];
}

/** Any number of a field's choices, or of a relation's records. */
export function Picker({ id, picker: { choices, more, find }, values }: Props): ReactNode {
  const { texts, focus, nameOf, send, buttonFor } = useBuilderTools();
  const [chosen, setChosen] = useState(() => choices.filter(({ value }) => values.includes(value)));
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const isAmong = (all: Choice[], { value }: Choice): boolean => all.some((each) => each.value === value);
  // One that is ticked while a search is on its way may be missing from the answer.
  const listed = [...chosen.filter((choice) => !isAmong(choices, choice)), ...choices];
  const summary = (
    <>
      <span className="flex min-w-0 flex-1 flex-wrap gap-1">
        <span className="sr-only">{texts.value}</span>
        {chosen.map(({ value, label, tone }) => (
          <span key={value} data-tone={tone} className={`badge max-w-full ${tone ? "" : "text-ink"}`}>
            <span className="truncate">{label}</span>
          </span>
        ))}
        {chosen.length === 0 && <span className="text-muted">{texts.choose}</span>}
      </span>
      <ChevronDown className="text-muted -me-1" />
    </>
  );
  return (
    <Popover
      summary={summary}
      opens={focus?.id === id && focus.part === "value"}
      className="control flex items-center gap-1"
    >
      {find !== undefined && (
        <div className="condition-search flex gap-1">
          <SearchBox
            label={texts.find}
            name={nameOf(id, "find")}
            defaultValue={find}
            onChange={() => {
              clearTimeout(timer.current);
              timer.current = setTimeout(() => send("find", id), TYPING_PAUSE);
            }}
            onKeyDown={(event) => event.key === "Enter" && !isComposing(event) && event.preventDefault()}
          />
          <button {...buttonFor("find", id)} className="button script:hidden">
            {texts.find}
          </button>
        </div>
      )}
      {listed.map((choice) => (
        <label key={choice.value} className="option">
          <input
            type="checkbox"
            className="size-4 shrink-0"
            name={nameOf(id, "value")}
            value={choice.value}
            checked={isAmong(chosen, choice)}
            onChange={({ target }) =>
              setChosen(
                target.checked ? [...chosen, choice] : chosen.filter(({ value }) => value !== choice.value),
              )
            }
          />
          <span className="truncate">{choice.label}</span>
          {choice.detail && (
            <span className="text-muted min-w-0 flex-1 truncate text-xs">{choice.detail}</span>
          )}
        </label>
      ))}
      {(more || listed.length === 0) && (
        <p className="text-muted px-2 py-1 text-xs">{more ? texts.more : texts.noChoice}</p>
      )}
    </Popover>
  );
}
