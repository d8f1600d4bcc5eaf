// A dry run's new records take negative ids, which a title, a hook or a mail may have put into a text.
import { asciiDigits } from "../../engine/model/ascii-digits";

/** A minus of any language, and digits with or without separators between the thousands. */
const NEGATIVE =
  /[-−]\p{Cf}*(\p{Nd}{1,3}(?:[.,'’٬\p{Zs}]\p{Nd}{3}){3}|\p{Nd}{2}[.,'’٬\p{Zs}]\p{Nd}{3}|\p{Nd}+)(?!\p{Nd})/gu;

/** A hook may count its numbers from somewhere else, as in 1000 + id. */
const NEARBY = 1_000_000;

/** Returns a function that replaces each of these ids in a text. */
export function maskOf(ids: Set<number>, replacement: string): (text: string) => string {
  if (ids.size === 0) return (text) => text;
  const large = [...ids].find((id) => id < -100 * NEARBY);
  const isId = (number: number): boolean =>
    ids.has(number) || (large !== undefined && Math.abs(number - large) < NEARBY);
  return (text) =>
    text.replace(NEGATIVE, (whole, digits: string) =>
      isId(-Number(asciiDigits(digits).replace(/\D/g, ""))) ? replacement : whole,
    );
}

/** A copy of plain data, with all of its texts masked. */
export function maskAll<Data>(data: Data, mask: (text: string) => string): Data {
  return JSON.parse(JSON.stringify(data), (_, value: unknown) =>
    typeof value === "string" ? mask(value) : value,
  ) as Data;
}
