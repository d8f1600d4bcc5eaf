export interface Migration {
  name: string;
  sql: string;
}

/** While a migration holds this line it is not applied, by `staple start` either. */
const HOLD = "-- Held back: this can lose data. Check it, then run `staple migrate --accept-data-loss`.";

export function holdBack(sql: string): string {
  return `${HOLD}\n${sql}`;
}

export function isHeldBack({ sql }: Migration): boolean {
  return sql.includes(HOLD);
}

export function release(sql: string): string {
  return sql.replace(HOLD, "").trimStart();
}
