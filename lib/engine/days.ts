/** A negative number is in the past. */
export function daysFromNow(days: number): Date {
  return new Date(Date.now() + days * 24 * 60 * 60 * 1000);
}

/** How long a deleted record, and a file that a change replaced, can be brought back. */
export const TRASH_DAYS = 30;
