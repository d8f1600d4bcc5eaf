import type { FocusEvent, ReactNode } from "react";
import { INTENT, searchName } from "../../../lib/engine/forms/names";
import { serializeIntent } from "../../../lib/engine/forms/read/intent";
import type { SectionView } from "../../../lib/engine/forms/view";
import { useTranslator } from "../../shell/translations";
import { ChevronRight } from "../../ui/icons";
import { Field } from "../field";
import { FieldGrid } from "../field-grid";
import { NestedSections } from "./below-field";

export function PickOrCreate({ section: { entries, noun, existing } }: { section: SectionView }): ReactNode {
  const t = useTranslator();
  const [pick, creation] = entries;
  const [picker] = pick?.fields ?? [];
  const isOpen = picker?.text === "" || creation?.fields.some(({ touched, error }) => touched ?? error);
  return (
    <>
      {picker && <Field field={creation ? { ...picker, required: false } : picker} />}
      {creation && (
        <details
          open={isOpen}
          className="group"
          onFocus={(event) => picker && offerSearchText(event, picker.name)}
        >
          <summary className="text-muted hover:text-ink flex min-h-6 w-fit items-center gap-1 rounded-sm font-medium group-open:mb-3">
            <ChevronRight className="group-open:turned" /> {t("Or enter a new {noun}", { noun })}
          </summary>
          <NestedSections value={creation.sections}>
            <FieldGrid fields={creation.fields} />
          </NestedSections>
          {picker && existing && (
            <div className="bg-hover mt-3 flex flex-wrap items-center gap-x-3 gap-y-2 rounded-lg px-3 py-2">
              <p className="min-w-0 flex-1 basis-40 wrap-anywhere">
                <span className="block font-medium">{existing.label}</span>
                <span className="text-muted text-xs">{existing.detail}</span>
              </p>
              <button
                name={INTENT}
                value={serializeIntent({ verb: "pick", input: picker.name, text: existing.value })}
                className="button"
              >
                {t("Use the existing {noun}", { noun })}
              </button>
            </div>
          )}
        </details>
      )}
    </>
  );
}

/** Copies a search that found nothing into the name input. The text is selected, so typing replaces it. */
function offerSearchText({ target, currentTarget }: FocusEvent<HTMLElement>, pickerName: string): void {
  const first = currentTarget.querySelector("input");
  if (target !== first || first.type !== "text" || first.value !== "" || !first.form) return;
  const typed = new FormData(first.form);
  const text = typed.get(searchName(pickerName));
  // Skip a search for an email or a phone number.
  if (typed.get(pickerName) || typeof text !== "string" || !/^\p{L}[^@]*$/u.test(text)) return;
  first.value = text;
  first.select();
  first.dispatchEvent(new Event("input", { bubbles: true }));
}
