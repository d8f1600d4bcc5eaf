import type { Admin } from "../admin";
import { takesSecret } from "../fields/field";
import type { Path } from "../model/paths";
import { looksSecret } from "../model/secrets";

/**
 * Whether a column may be shown, or asked about, where no declaration names it. A form may name a password or a
 * column that looks like a secret in order to set it. That is no reason to reveal it.
 */
export function isShowable(
  { about, resourceOf }: Admin,
  { model, column }: Pick<Path, "model" | "column">,
): boolean {
  const options = about(model).fields[column.name];
  const isTypedAsSecret = resourceOf(model)?.form.sections.some(({ ownerFields = [] }) =>
    ownerFields.some((field) => field.name === column.name && takesSecret(field)),
  );
  const isSuspect = options?.input === "password" || isTypedAsSecret || looksSecret(model, column);
  return (
    options?.secret !== true &&
    (options?.visible ?? true) === true &&
    (!isSuspect || options?.secret === false)
  );
}
