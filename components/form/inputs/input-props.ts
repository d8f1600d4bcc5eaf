import type { Look } from "../../../lib/engine/fields/kind";
import type { FieldView } from "../../../lib/engine/forms/view";

declare module "../../../lib/engine/forms/view" {
  /** What a kind's `describe` can add for the built-in inputs. */
  interface FieldView {
    look?: Look;
    /** The symbol beside a number. */
    unit?: { text: string; isBefore: boolean };
    /** The inputs that the symbol depends on. */
    unitFrom?: string[];
  }
}

/** An input starts from `field.text` and keeps its own value. The form remounts it to replace that value. */
export interface InputProps {
  field: FieldView;
  /** For the element that takes the focus. */
  control: {
    id: string;
    name: string;
    accessKey?: string;
    "aria-invalid"?: boolean;
    "aria-required"?: boolean;
    "aria-describedby"?: string;
  };
}
