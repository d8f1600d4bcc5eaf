import { type ComponentType, createContext, use } from "react";
import type { FieldView } from "../../lib/engine/forms/view";
import type { FormController } from "./form-controller";
import type { InputProps } from "./inputs/input-props";

/** For a plugin's component that is loaded lazily. If it imported these, its chunk would hold a second copy of them. */
export interface SharedComponents {
  Field: ComponentType<{ field: FieldView }>;
  FieldGrid: ComponentType<{ fields: FieldView[] }>;
  PickerInput: ComponentType<InputProps>;
}

/** What inputs need from their form. The value rarely changes, which keeps the inputs from re-rendering. */
export type FormServices = Pick<FormController, "ask" | "editSection" | "explainRemoval"> &
  SharedComponents & {
    title: string;
    /** The page's URL, for links that should come back to it. */
    here?: string;
  };

export const FormContext = createContext<FormServices | null>(null);

export function useFormServices(): FormServices {
  const services = use(FormContext);
  if (!services) throw new Error("An input must be inside a Staple form.");
  return services;
}
