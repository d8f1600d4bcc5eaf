import { type FocusEvent, useRef, useState } from "react";
import { SECRET } from "../../lib/engine/forms/names";
import type { FieldView } from "../../lib/engine/forms/view";
import { useFormServices } from "./form-context";
import { textOfField } from "./typed-text";

const PAUSE_MS = 100;

interface Check {
  error?: string;
  onBlur: (event: FocusEvent<HTMLElement>) => void;
}

/** Has the server validate a field when the user leaves it with another text. */
export function useCheck(field: FieldView): Check {
  const { ask } = useFormServices();
  const [checked, setChecked] = useState<{ field: FieldView; error?: string }>();
  const lastAsked = useRef<{ field: FieldView; text: string }>(undefined);

  async function check(element: HTMLElement): Promise<void> {
    await clickEnded();
    const text = textOfField(element, field);
    if (text === (lastAsked.current?.field === field ? lastAsked.current.text : field.text)) return;
    const asked = (lastAsked.current = { field, text });
    const answer = await ask(field.name, "check");
    await clickEnded();
    if (lastAsked.current !== asked) return;
    if (answer && textOfField(element, field) === text) setChecked({ field, error: answer.error });
    else asked.text = "\0";
  }

  return {
    error: checked?.field === field ? checked.error : field.error,
    onBlur({ currentTarget: element, relatedTarget }) {
      const isLeft = !element.contains(relatedTarget) && document.hasFocus();
      const waitsForSave = field.seen === SECRET || field.conflict || element.querySelector("[type=file]");
      if (isLeft && !waitsForSave) void check(element);
    },
  };
}

/** A click on Save needs no check before it, and an error that appears during a click would move its button. */
async function clickEnded(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  while (document.body.matches(":active"));
}
