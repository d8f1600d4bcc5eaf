import type { FieldKind } from "staple";
import { z } from "zod";

const schema = z
  .string()
  .trim()
  .max(50, "Use at most 50 characters.")
  .regex(/^[\p{L}\d\s+().,/#*\p{Pd}]*$/u, "A phone number cannot hold that sign.")
  .regex(/(\d\D*){3}/, "Enter a phone number, like +1 202 555 0100.");

/** Kept as typed, since countries group their digits differently. Its input is components/custom/phone.tsx. */
export const phoneNumber: FieldKind<string> = {
  input: "phone",
  schema: () => schema,
  format: (text) => text,
  searchBy: "digits",
};
