import type { FieldView } from "../../../lib/engine/forms/view";
import type { RecordChoice } from "../../../lib/engine/records/choices";
import { useInputsOf } from "../use-inputs-of";
import { useAsked } from "./use-asked";

/** A field's choices, kept up to date with the fields that narrow them. */
export function useChoices(field: FieldView): RecordChoice[] {
  const { answer, askSoon } = useAsked(field);
  useInputsOf(field.dependsOn ?? [], askSoon);
  return answer?.choices ?? field.choices ?? [];
}
