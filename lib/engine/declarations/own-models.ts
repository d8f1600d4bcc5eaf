// How Staple's own models are presented and edited, so that no application has to declare it.
import { z } from "zod";
import type { Declaration } from "../declaration";
import type { FieldKind } from "../fields/kind";
import { withoutInvisible } from "../fields/pasted-text";
import type { Model } from "../model/metadata";

export const accountEmail = z
  .string()
  .overwrite(withoutInvisible)
  .trim()
  .toLowerCase()
  .max(254, "Use an email address of at most 254 characters.")
  .regex(/^[^\s@\0]+@[^\s@\0]+$/, "Enter an email address, like name@example.com.");

const TIME_ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];

type Defaults = (roles: Record<string, string>) => Partial<Declaration>;

const OWN_MODELS: Record<string, Defaults | undefined> = {
  StapleUser: (roles) => ({
    label: "User",
    title: ["profile.name", "email"],
    fields: {
      email: {
        kind: { input: "email", schema: () => accountEmail, format: String },
        help: "Used to sign in.",
      },
      passwordHash: { label: "Password", secret: true },
      hostId: { visible: false },
      role: { kind: choiceOf(roles) },
      active: { help: "Someone who is not active is signed out, and cannot sign in." },
    },
  }),
  StapleProfile: () => ({
    label: "Profile",
    fields: {
      timeZone: {
        kind: choiceOf(Object.fromEntries(TIME_ZONES.map((zone) => [zone, zone.replaceAll("_", " ")]))),
      },
      dateOrder: { kind: choiceOf({ DMY: "Day first: 31/12/2027", MDY: "Month first: 12/31/2027" }) },
    },
  }),
  StapleEdit: () => ({ label: "Log entry", title: "title", readOnly: true }),
  StapleFile: () => ({
    label: "File",
    title: "name",
    fields: { content: { secret: true }, thumbnail: { secret: true } },
  }),
};

/** A field's options are merged too, so that giving the password a label does not reveal it. */
export function withOwnDefaults(
  model: Model,
  roles: Record<string, string>,
  declared: Partial<Declaration> = {},
): Partial<Declaration> {
  const defaults = OWN_MODELS[model.name]?.(roles);
  if (!defaults) return declared;
  const fields = { ...declared.fields };
  for (const [name, options] of Object.entries(defaults.fields ?? {}))
    fields[name] = { ...options, ...fields[name] };
  return { ...defaults, ...declared, fields };
}

/** A text that must be one of these, each with its label. */
function choiceOf(labels: Record<string, string>): FieldKind<string> {
  const schema = z.enum(Object.keys(labels), "Choose one of the options offered.");
  return {
    input: "select",
    choices: Object.entries(labels).map(([value, label]) => ({ value, label })),
    schema: () => schema,
    format: (value) => value,
    display: (value) => labels[value] ?? value,
  };
}
