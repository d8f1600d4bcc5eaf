import { type ReactNode, useRef } from "react";
import { useTranslator } from "../../shell/translations";
import type { InputProps } from "./input-props";
import { Reading } from "./reading";
import { tidyJson } from "./tidy-json";
import { useServerField } from "./use-server-field";

/** A plain text area, so Tab leaves it and the browser's own undo works. The server says where a mistake is. */
export function JsonInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const { answer, askSoon } = useServerField(field);
  const box = useRef<HTMLTextAreaElement>(null);

  function tidy(): void {
    const element = box.current;
    if (!element) return;
    const text = tidyJson(element.value);
    element.focus();
    if (text === null) return askSoon();
    if (text === element.value) return;
    element.select();
    // Only this old command keeps the change in the browser's undo history.
    if (document.execCommand("insertText", false, text)) return;
    element.value = text;
    element.dispatchEvent(new Event("input", { bubbles: true }));
  }

  return (
    <>
      <div className="relative">
        <textarea
          {...control}
          ref={box}
          dir="ltr"
          rows={Math.min(Math.max(field.text.split("\n").length, 3), 20)}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          placeholder={field.placeholder}
          defaultValue={field.text}
          className="control block field-sizing-content max-h-[32rem] min-h-20 pe-16 font-mono text-xs leading-5 pointer-coarse:text-base"
          onInput={() => answer?.reading && askSoon()}
        />
        <button
          type="button"
          aria-describedby={`${control.id}-label`}
          className="button button-quiet bg-surface noscript:hidden absolute top-1 right-1 min-h-6 px-2 text-xs"
          onClick={tidy}
        >
          {t("Tidy|lay out JSON with indentation")}
        </button>
      </div>
      {!field.error && <Reading field={answer ?? field} />}
    </>
  );
}
