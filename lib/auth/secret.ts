export function authSecretIn(settings: Record<string, string | undefined>): string | undefined {
  return settings.AUTH_SECRET || settings.NEXTAUTH_SECRET;
}

export function hasAuthSecret(): boolean {
  return Boolean(authSecretIn(process.env));
}

export const NO_SECRET =
  "AUTH_SECRET is not set. Set it to 32 or more random characters, and start the server again.";

export function authSecret(): string {
  const secret = authSecretIn(process.env);
  if (!secret) throw new Error(NO_SECRET);
  return secret;
}
