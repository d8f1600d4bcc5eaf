// How a plan is spelt in the import's form. Each kind of choice is a pair of lists: what it is about, and the answer.
import type { Plan } from "@/lib/engine/transfer/plan";

export const CHECKED = "checked";

export function planIn(data: FormData): Plan {
  const all = (name: string): string[] => data.getAll(name).map(String);
  const pairs = (about: string, answer: string): [string, string][] =>
    all(about).map((key, index) => [key, all(answer)[index] ?? ""]);
  const values: NonNullable<Plan["values"]> = {};
  for (const [about, meant] of pairs("unknown", "meant").filter(([, answer]) => answer !== "")) {
    const [, field = "", found = ""] = /^([^:]*):(.*)$/s.exec(about) ?? [];
    values[field] = { ...values[field], [found]: meant === NOTHING ? "" : meant };
  }
  const [match, encoding, dateOrder, decimal] = ["match", "encoding", "dateOrder", "decimal"].map(
    (name) => all(name).at(-1) || undefined,
  );
  const fixed = Object.fromEntries(pairs("fixedField", "fixedValue").filter(([field]) => field !== ""));
  return {
    map: Object.fromEntries(pairs("heading", "field")),
    fixed,
    values,
    match,
    encoding,
    dateOrder,
    decimal,
  };
}

/** Reads an unknown value as an empty cell. */
export const NOTHING = " ";

/** The same for two plans exactly if they say the same. */
export function printOf({
  map = {},
  fixed = {},
  values = {},
  match,
  encoding,
  dateOrder,
  decimal,
}: Plan): string {
  const sorted = (record: object): unknown[] =>
    Object.entries(record)
      .map(([key, value]) =>
        JSON.stringify([key, typeof value === "object" ? sorted(value as object) : value]),
      )
      .sort();
  return JSON.stringify([sorted(map), sorted(fixed), sorted(values), match, encoding, dateOrder, decimal]);
}

export function isAsChecked(data: FormData): boolean {
  return printOf(planIn(data)) === data.get(CHECKED);
}
