import cronParser from "cron-parser";

export interface Schedule {
  schedule: string;
  timeZone?: string;
}

export function nextRunOf({ schedule, timeZone = "UTC" }: Schedule, after: Date): Date {
  return cronParser.parseExpression(schedule, { tz: timeZone, currentDate: after }).next().toDate();
}
