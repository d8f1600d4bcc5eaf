import { createContext, use } from "react";
import type { FormController } from "./form-controller";

/** What inputs need from their form. The value rarely changes, which keeps the inputs from re-rendering. */
export type FormServices = Pick<FormController, "ask" | "editSection" | "explainRemoval"> & {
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
