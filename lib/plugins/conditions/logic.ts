// Prisma drops an empty `where`, an empty OR and an empty NOT, whatever they would mean. So "always" and "never" are
// Booleans here, and are worked out before Prisma sees them.
import type { Row } from "../../engine/model/metadata";

export type Where = Row | boolean;

export function allOf(...parts: Where[]): Where {
  return combine("AND", parts, false);
}

export function anyOf(...parts: Where[]): Where {
  return combine("OR", parts, true);
}

export function negated(where: Where): Where {
  return typeof where === "boolean" ? !where : { NOT: where };
}

function combine(operator: string, parts: Where[], decisive: boolean): Where {
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => typeof part !== "boolean");
  return open.length > 1 ? { [operator]: open } : (open[0] ?? !decisive);
}
