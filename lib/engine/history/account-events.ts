// Sign-ins and changes to an account's security are entries of the log, under the model of sessions.
import { type Message, msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { named } from "../model/lookup";
import { SESSION_MODEL, USER_MODEL } from "../model/own-names";
import type { Locale } from "../user";
import { shorten } from "../wording";
import type { AccountAction, Edit, NewEdit } from "./edits";

interface Kind {
  action: AccountAction;
  text: Message;
  /** The account's user is told by mail. */
  isMailed?: true;
}

const signIn = (text: Message): Kind => ({ action: "SIGNED_IN", text });
const failure = (text: Message): Kind => ({ action: "SIGN_IN_FAILED", text });
const change = (text: Message): Kind => ({ action: "SECURITY", text });
const mailed = (text: Message): Kind => ({ ...change(text), isMailed: true });

/** The names are stored, so none may change. */
export const ACCOUNT_EVENTS = {
  password: signIn(msg("Password")),
  link: signIn(msg("Sign-in link")),
  "single sign-on": signIn(msg("Single sign-on")),
  passkey: signIn(msg("Passkey")),
  code: signIn(msg("Authenticator code")),
  "recovery code": signIn(msg("Recovery code")),
  "wrong password": failure(msg("Password")),
  "wrong code": failure(msg("Authenticator code")),
  "wrong passkey": failure(msg("Passkey")),
  "refused single sign-on": failure(msg("Single sign-on")),
  "link made": change(msg("A sign-in link was made.")),
  "link mailed": change(msg("A sign-in link was mailed.")),
  "session ended": change(msg("A session was ended.")),
  "two factors required": change(msg("A role now needs two factors.")),
  "two factors optional": change(msg("A role no longer needs two factors.")),
  "password set": mailed(msg("The password was changed.")),
  "two factors on": mailed(msg("An authenticator app was set up.")),
  "two factors off": mailed(msg("Two-factor authentication was turned off.")),
  "two factors reset": mailed(msg("Two-factor authentication was reset, and all passkeys were removed.")),
  "recovery codes made": mailed(msg("New recovery codes were made.")),
  "recovery code used": mailed(msg("A recovery code was used.")),
  "passkey added": mailed(msg("A passkey was added.")),
  "passkey removed": mailed(msg("A passkey was removed.")),
  "identity linked": mailed(msg("Single sign-on was linked.")),
  "identity unlinked": mailed(msg("Single sign-on was unlinked.")),
  "token made": mailed(msg("An API token was made.")),
  "token revoked": mailed(msg("An API token was revoked.")),
} satisfies Record<string, Kind>;

export type AccountEvent = keyof typeof ACCOUNT_EVENTS;

/** Too many to show in a user's history, or to keep for good. */
export const SIGN_IN_ACTIONS: AccountAction[] = ["SIGNED_IN", "SIGN_IN_FAILED"];

const DETAILS = { name: msg("Name"), browser: msg("Browser"), ipAddress: msg("IP address") };

export type EventDetails = Partial<Record<keyof typeof DETAILS, string>>;

/** `account` is null if the event is about no known user. */
export function editOfEvent(
  event: AccountEvent,
  account: { id: number; email: string } | null,
  details: EventDetails,
): NewEdit {
  const values = Object.entries({ event, ...details }).flatMap(([name, text]) =>
    text ? [[name, [null, shorten(text.replace(/[\p{Cc}\p{Surrogate}]/gu, ""), 200)]]] : [],
  );
  return {
    action: ACCOUNT_EVENTS[event].action,
    model: SESSION_MODEL,
    key: account ? String(account.id) : "",
    title: shorten(account?.email ?? "", 200),
    ...(account && { ownerModel: USER_MODEL, ownerKey: String(account.id) }),
    values: Object.fromEntries(values) as Edit["values"],
  };
}

export function textOfEvent(values: Edit["values"], reader: Locale): string {
  const event = String(values.event?.[1]);
  return translate(named<Kind>(ACCOUNT_EVENTS, event)?.text ?? event, reader);
}

export function detailsOfEvent(
  values: Edit["values"],
  reader: Locale,
): { label: string; old: ""; now: string }[] {
  return Object.entries(DETAILS).flatMap(([name, label]) => {
    const now = values[name]?.[1];
    return typeof now === "string" ? { label: translate(label, reader), old: "" as const, now } : [];
  });
}
