import { Field } from "./field";
import { FieldGrid } from "./field-grid";
import type { SharedComponents } from "./form-context";
import { PickerInput } from "./inputs/picker";

export const SHARED_COMPONENTS: SharedComponents = { Field, FieldGrid, PickerInput };
