import { parseJson } from "../../engine/model/exact-text";
import type { Row } from "../../engine/model/metadata";
import { isObject } from "../../engine/options/check-options";
import { WHERE } from "./list-url";

export { WHERE };

/** The query of the same list, narrowed by one more condition, and at its first page. */
export function withCondition(searchParams: URLSearchParams, where: Row): URLSearchParams {
  const given = [...searchParams.getAll(WHERE).filter(Boolean), JSON.stringify(where)];
  const parts = [...new Set(given.flatMap(operandsOf))];
  const query = new URLSearchParams(searchParams);
  for (const name of [WHERE, "after", "before"]) query.delete(name);
  if (parts.length > 0) query.set(WHERE, parts.length > 1 ? `{"AND":[${parts.join()}]}` : parts.join());
  return query;
}

/** A text that is not JSON is kept, so that the list goes on saying so. */
function operandsOf(text: string): string[] {
  const where = parseJson(text);
  if (!isObject(where)) return [text];
  const isOnlyAnd = Object.keys(where).every((name) => name === "AND");
  return (isOnlyAnd ? [where.AND ?? []].flat() : [where]).map((each) => JSON.stringify(each));
}
