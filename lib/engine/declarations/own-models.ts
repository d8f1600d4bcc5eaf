// How Staple's own models are presented and edited, so that no application has to declare it.
import { z } from "zod";
import type { Declaration } from "../declaration";
import { choiceOf } from "../fields/choice";
import { isWellFormed } from "../fields/email-addresses";
import { withoutInvisible } from "../fields/pasted-text";
import { NOT_AN_EMAIL } from "../fields/text";
import { timeZoneKind } from "../fields/time-zone";
import { languageCodes } from "../i18n/catalogues";
import { nameOfLanguage } from "../i18n/languages";
import { msg, type Translatable } from "../i18n/translatable";
import type { Model } from "../model/metadata";

export const accountEmail = z
  .string()
  .overwrite(withoutInvisible)
  .trim()
  .toLowerCase()
  .max(254, msg("Use an email address of at most 254 characters.").key)
  .regex(/^[^\s@\0]+@[^\s@\0]+$/, NOT_AN_EMAIL.key);

/** Stricter than `accountEmail`, with which users who are already stored sign in. */
export const newAccountEmail = accountEmail.pipe(z.string().refine(isWellFormed, NOT_AN_EMAIL.key));

type Defaults = (roles: Record<string, Translatable>) => Partial<Declaration>;

const OWN_MODELS: Record<string, Defaults | undefined> = {
  StapleUser: (roles) => ({
    label: msg("User").key,
    plural: msg("Users").key,
    title: ["profile.name", "email"],
    fields: {
      email: {
        label: msg("Email"),
        kind: { input: "email", schema: () => newAccountEmail, format: String },
        help: msg("Used to sign in."),
      },
      passwordHash: { label: msg("Password"), secret: true },
      hostId: { visible: false },
      hostAttributes: { visible: false },
      role: { label: msg("Role"), kind: choiceOf(roles) },
      createdAt: { label: msg("Created at") },
      profile: { label: msg("Profile") },
      active: {
        label: msg("Active"),
        help: msg("Someone who is not active is signed out, and cannot sign in."),
      },
    },
  }),
  StapleProfile: () => ({
    label: msg("Profile").key,
    plural: msg("Profiles").key,
    fields: {
      name: { label: msg("Name") },
      user: { label: msg("User") },
      locale: {
        label: msg("Language"),
        help: msg("Without a choice here, your browser’s language is used."),
        kind: choiceOf(Object.fromEntries(languageCodes().map((code) => [code, nameOfLanguage(code)]))),
      },
      timeZone: { label: msg("Time zone"), kind: timeZoneKind },
      notifyByMail: { label: msg("Send me notifications by mail too") },
      dateOrder: {
        label: msg("Date order"),
        kind: choiceOf({ DMY: msg("Day first: 31/12/2027"), MDY: msg("Month first: 12/31/2027") }),
      },
    },
  }),
  StapleSession: () => ({ label: msg("Account").key }),
  StapleAuthenticator: () => ({
    label: msg("Authenticator app").key,
    plural: msg("Authenticator apps").key,
    fields: { secret: { secret: true }, recoveryCodes: { secret: true } },
  }),
  StaplePasskey: () => ({ label: msg("Passkey").key, plural: msg("Passkeys").key, title: "name" }),
  StapleIdentity: () => ({
    label: msg("Single sign-on").key,
    plural: msg("Single sign-on").key,
    title: "issuer",
  }),
  StapleEdit: () => ({
    label: msg("Log entry").key,
    title: "title",
    readOnly: true,
    fields: { scope: { visible: false } },
  }),
  StapleView: () => ({ label: msg("Saved view").key, plural: msg("Saved views").key }),
  StaplePin: () => ({ label: msg("Pinned widget").key, plural: msg("Pinned widgets").key }),
  StapleFile: () => ({
    label: msg("File").key,
    plural: msg("Files").key,
    title: "name",
    fields: { content: { secret: true }, thumbnail: { secret: true }, mailHtml: { secret: true } },
  }),
};

/** A field's options are merged too, so that giving the password a label does not reveal it. */
export function withOwnDefaults(
  model: Model,
  roles: Record<string, Translatable>,
  declared: Partial<Declaration> = {},
): Partial<Declaration> {
  const defaults = OWN_MODELS[model.name]?.(roles);
  if (!defaults) return declared;
  const fields = { ...declared.fields };
  for (const [name, options] of Object.entries(defaults.fields ?? {}))
    fields[name] = { ...options, ...fields[name] };
  // A label of the application’s own must not get the default’s plural.
  const plural = declared.plural ?? (declared.label === undefined ? defaults.plural : undefined);
  return { ...defaults, ...declared, plural, fields };
}
