import { type ReactNode, useRef } from "react";
import { useServerField } from "../../../../components/form/inputs/use-server-field";
import { textOfField } from "../../../../components/form/typed-text";
import { useInputsOf } from "../../../../components/form/use-inputs-of";
import { useTranslator } from "../../../../components/shell/translations";
import type { FieldView } from "../../../engine/forms/view";

/** Says which of the picked records have another parent, and asks whether to move them. `name` is that of its box. */
export function Moves({ field, name }: { field: FieldView; name: string }): ReactNode {
  const t = useTranslator();
  const { answer, askSoon } = useServerField(field);
  const asked = useRef(field.text);
  useInputsOf([field.name], () => {
    const picker = document.getElementById(field.name)?.closest("[data-field]");
    const text = picker ? textOfField(picker, field) : asked.current;
    if (text !== asked.current) askSoon();
    asked.current = text;
  });
  const { moves } = answer ?? field;
  return (
    <div aria-live="polite" className="empty:absolute">
      {moves && (
        <div
          key={moves.checksum}
          data-tone="warning"
          className="flex flex-col gap-0.5 rounded-lg px-3 pt-2 pb-1"
        >
          {moves.sentences.map((sentence, index) => (
            <p key={index} className="wrap-anywhere">
              {sentence}
            </p>
          ))}
          <label className="flex min-h-8 w-fit items-center gap-2 font-medium">
            <input
              type="checkbox"
              name={name}
              value={moves.checksum}
              defaultChecked={moves.isConfirmed}
              className="size-4"
            />
            {t("Move here")}
          </label>
        </div>
      )}
    </div>
  );
}
