// How the fields of a user and their profile are edited, on the users' pages and on one's own account page.
import { z } from "zod";
import type { FieldKind } from "../engine";
import { TIME_ZONES } from "./time-zones";
import { email } from "./users";

/** A text that must be one of these, each with its label. */
export function choiceOf<Value extends string>(labels: Record<Value, string>): FieldKind<Value> {
  const values = Object.keys(labels) as Value[];
  const schema = z.enum(values, "Choose one of the options offered.");
  return {
    input: "select",
    choices: values.map((value) => ({ value, label: labels[value] })),
    schema: () => schema,
    format: (value) => value,
    display: (value) => labels[value] ?? value,
  };
}

const emailKind: FieldKind<string> = { input: "email", schema: () => email, format: (text) => text };

export const accountFields = { email: { kind: emailKind, help: "Used to sign in." } };

export const profileFields = {
  timeZone: {
    kind: choiceOf<string>(Object.fromEntries(TIME_ZONES.map((zone) => [zone, zone.replaceAll("_", " ")]))),
  },
  dateOrder: { kind: choiceOf({ DMY: "Day first: 31/12/2027", MDY: "Month first: 12/31/2027" }) },
};
