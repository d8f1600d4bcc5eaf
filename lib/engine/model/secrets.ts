// Guesses from names alone which columns hold secrets.
import { wordsOf } from "../wording";
import { isForeignKey } from "./lookup";
import type { Column, Model } from "./metadata";

const PASSWORD = /\b(pass(word|wd|phrase|code)s?|pwd|hash(ed|es)?|salt|digest)\b/;
const SECRET = /\b(secrets?|tokens?|apikeys?|t?otp|credentials?|(backup|recovery) codes?)\b|\w keys?\b/;
/** These only describe a secret, or are keys of another kind. */
const HARMLESS =
  /\b(type|name|label|hint|algorithm|method|status|prefix|endpoint)$|\b(public|sort|cache|foreign|storage|object|file|translation|partition|lookup) key$/;

/** In a model with such a name, the column with the vaguest name holds the secret. */
const SECRET_MODEL =
  /\b(secret|credential|token|password|vault|t?otp|(api|access|signing) key|(backup|recovery|verification|reset|login) code)s?\b/;
const PAYLOAD = /^(value|codes?|data|content|payload)$/;

const DOUBTFUL =
  /\b(auth|(access|invite|verification|security) code|headers|cookies?|pin|dsn|connection string|webhook url|certificate|signature|private)\b/;

export function looksSecret(model: Model, column: Column): boolean {
  if (!mayHoldSecret(model, column)) return false;
  const words = wordsOf(column.name);
  if (HARMLESS.test(words)) return false;
  if (PASSWORD.test(words) || SECRET.test(words)) return true;
  // Better Auth keeps a password's reset token in the identifier, and a one-time code in the value.
  if (/^verifications?$/.test(wordsOf(model.name))) return words === "identifier" || words === "value";
  if (!SECRET_MODEL.test(wordsOf(model.name))) return false;
  // Beside a value, a key is that value's name.
  const hasPayload = Object.keys(model.columns).some((name) => PAYLOAD.test(wordsOf(name)));
  return PAYLOAD.test(words) || (words === "key" && !hasPayload);
}

/** These names might be secrets. Their columns are shown, and the developer decides. */
export function looksDoubtful(model: Model, column: Column): boolean {
  return mayHoldSecret(model, column) && !looksSecret(model, column) && DOUBTFUL.test(wordsOf(column.name));
}

/** The application stores a hash there, so what a person types would be wrong. */
export function looksHashed({ name }: Column): boolean {
  return PASSWORD.test(wordsOf(name));
}

/** A count of tokens, or the time of a password's change, gives nothing away. */
function mayHoldSecret(model: Model, { name, type }: Column): boolean {
  return ["String", "Bytes", "Json"].includes(type) && !isForeignKey(model, name);
}
