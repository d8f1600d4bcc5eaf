export function hasAuthSecret(): boolean {
  return Boolean(process.env.AUTH_SECRET || process.env.NEXTAUTH_SECRET);
}

export const NO_SECRET =
  "AUTH_SECRET is not set. Set it to 32 or more random characters, and start the server again.";

export function authSecret(): string {
  const secret = process.env.AUTH_SECRET || process.env.NEXTAUTH_SECRET;
  if (!secret) throw new Error(NO_SECRET);
  return secret;
}
