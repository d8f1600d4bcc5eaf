import { createContext, use } from "react";
import type { FormController } from "./use-form";

/** What inputs need from their form. It hardly ever changes, so that they are not rendered again. */
export type FormServices = Pick<FormController, "ask" | "editSection"> & {
  title: string;
  /** The page's address, for links that should come back to it. */
  here?: string;
};

export const FormContext = createContext<FormServices | null>(null);

export function useFormServices(): FormServices {
  const services = use(FormContext);
  if (!services) throw new Error("An input must be inside a Staple form.");
  return services;
}
