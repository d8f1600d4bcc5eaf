// A widget that missed its page goes on loading, and the browser asks for it next. This spares it a second start.
// On another instance, or after the time below, it is loaded anew.
import { randomUUID } from "node:crypto";
import type { User } from "../../engine/user";
import type { Outcome } from "./view-dashboard";

const KEPT_MS = 30_000;

// Next.js loads this module once for each bundle.
const shared = globalThis as { stapleLateWidgets?: Map<string, Promise<Outcome>> };
const kept = (shared.stapleLateWidgets ??= new Map());

const keyOf = ({ id, role, scope }: User, token: string): string => JSON.stringify([id, role, scope, token]);

/** Returns the token with which the same user can take it. */
export function keepLate(user: User, outcome: Promise<Outcome>): string {
  const token = randomUUID();
  kept.set(keyOf(user, token), outcome);
  setTimeout(() => kept.delete(keyOf(user, token)), KEPT_MS).unref();
  return token;
}

export function takeLate(user: User, token: string): Promise<Outcome> | undefined {
  const outcome = kept.get(keyOf(user, token));
  kept.delete(keyOf(user, token));
  return outcome;
}
