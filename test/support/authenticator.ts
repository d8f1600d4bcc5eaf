import { TOTP } from "otpauth";

/** The code that an app shows now, or that many 30-second steps from now. */
export function codeOf(secret: string, steps = 0): string {
  return new TOTP({ secret: secret.replaceAll(" ", "") }).generate({
    timestamp: Date.now() + steps * 30_000,
  });
}
