import { RETURN_URL, safeReturnUrl } from "../engine/return-url";

export interface RouteProps<Segment extends string = never> {
  params: Promise<Record<Segment, string>>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function queryOf({ searchParams }: Pick<RouteProps, "searchParams">): Promise<URLSearchParams> {
  const entries = Object.entries(await searchParams);
  return new URLSearchParams(
    entries.flatMap(([name, values = []]) => [values].flat().map((value) => [name, value])),
  );
}

export async function returnUrlOf(props: Pick<RouteProps, "searchParams">): Promise<string | null> {
  return safeReturnUrl((await queryOf(props)).get(RETURN_URL));
}

/** For a segment, which Next leaves encoded, or a cookie. Text that is not encoded stays as it is. */
export function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function textIn(data: FormData, name: string): string {
  const value = data.get(name);
  return typeof value === "string" ? value : "";
}

/** Undefined unless it can be an id in one of Staple's own tables. */
export function idIn(text: string | null): number | undefined {
  return /^\d{1,9}$/.test(text ?? "") ? Number(text) : undefined;
}
