import type { User } from "../engine/user";
import { shorten } from "../engine/wording";

export const TOKEN_KINDS = ["read", "propose", "write"] as const;

export type TokenKind = (typeof TOKEN_KINDS)[number];

/** The user as a token acts for them. It can only take rights away, and one of an unknown kind only reads. */
export function withToken(user: User, name: string, kind: TokenKind): User {
  const token = shorten(name.replace(/\p{Cc}/gu, " "), 60);
  if (kind === "write" || user.readOnly) return { ...user, token };
  return kind === "propose" ? { ...user, token, onlyProposes: true } : { ...user, token, readOnly: true };
}
