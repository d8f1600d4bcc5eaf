import { type ReactNode, useEffect, useRef, useState } from "react";
import { BARE_INPUT } from "../../../../components/form/inputs/affixed";
import type { InputProps } from "../../../../components/form/inputs/input-props";
import { useTranslator } from "../../../../components/shell/translations";
import { Swatch } from "../../../../components/ui/shown-value";
import { readColour } from "../colour-text";

/** The browser's own colour input cannot be empty. So the value is a text, and that input lies unseen over its swatch. */
export function ColourInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const box = useRef<HTMLInputElement>(null);
  const [colour, setColour] = useState(readColour(field.text));
  // Something may have been typed before this script arrived.
  useEffect(() => setColour(readColour(box.current?.value ?? "")), []);

  function take(value: string): void {
    if (!box.current) return;
    box.current.value = value;
    box.current.dispatchEvent(new Event("input", { bubbles: true }));
  }

  return (
    <div className="control flex items-center gap-1 py-0 ps-1.5">
      <span className="outline-accent relative grid size-6 shrink-0 place-items-center rounded-sm has-focus-visible:outline-2">
        <Swatch colour={colour} />
        <input
          type="color"
          value={colour ?? "#000000"}
          aria-label={t("Choose a colour")}
          aria-describedby={`${control.id}-label`}
          className="noscript:hidden absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => take(target.value)}
        />
      </span>
      <input
        {...control}
        ref={box}
        dir="ltr"
        autoComplete="off"
        spellCheck={false}
        placeholder={field.placeholder}
        defaultValue={field.text}
        className={BARE_INPUT}
        onInput={({ currentTarget }) => setColour(readColour(currentTarget.value))}
      />
    </div>
  );
}
