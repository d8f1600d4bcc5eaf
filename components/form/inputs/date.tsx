import { type ReactNode, useRef } from "react";
import { useTranslator } from "../../shell/translations";
import { Calendar } from "../../ui/icons";
import type { InputProps } from "./input-props";
import { Reading } from "./reading";
import { useServerField } from "./use-server-field";

/** Takes a date in any spelling, and has the browser's own calendar beside it. */
export function DateInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const { answer, askSoon } = useServerField(field);
  const box = useRef<HTMLInputElement>(null);
  const calendar = useRef<HTMLInputElement>(null);

  function openCalendar(): void {
    if (!box.current || !calendar.current) return;
    calendar.current.value = box.current.value.slice(0, 16).replace(" ", "T");
    calendar.current.showPicker();
  }

  function take(value: string): void {
    if (!box.current) return;
    box.current.value = value.replace("T", " ");
    box.current.dispatchEvent(new Event("input", { bubbles: true }));
    box.current.focus();
  }

  return (
    <>
      <div className="relative">
        <input
          {...control}
          ref={box}
          className="control pe-9"
          defaultValue={field.text}
          placeholder={field.placeholder}
          autoComplete="off"
          onInput={askSoon}
        />
        <input
          ref={calendar}
          type={field.input === "date" ? "date" : "datetime-local"}
          tabIndex={-1}
          aria-hidden
          className="invisible absolute inset-0 w-full"
          onChange={({ target }) => take(target.value)}
        />
        <button
          type="button"
          aria-label={t("Open calendar")}
          aria-describedby={`${control.id}-label`}
          className="button button-quiet button-icon noscript:hidden absolute top-0.75 end-0.75"
          onClick={openCalendar}
        >
          <Calendar />
        </button>
      </div>
      <Reading field={answer ?? field} />
    </>
  );
}
