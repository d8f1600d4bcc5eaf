// The addresses that get a copy of a ticket's replies, as one line of text.
import { msg, type Translatable } from "staple";

const MOST_ADDRESSES = 20;
const ADDRESS = /^[^\s\p{C}@,;:<>()[\]\\"]+@[^\s\p{C}@,;:<>()[\]\\"']+$/u;

/** It also takes what a mail program copies, as in `"Lee, Ann" <ann@example.com>; bob@example.com`. */
export function addressesIn(text: string | null): string[] {
  const bare = (text ?? "").replace(/"[^"]*"/g, "").replace(/[^,;<>]*<([^<>]*)>/g, "$1,");
  return [
    ...new Set(
      bare
        .toLowerCase()
        .split(/[\s,;]+/)
        .filter(Boolean),
    ),
  ];
}

export function asLine(addresses: string[], customer: string | null): string | null {
  const others = [...new Set(addresses)].filter((address) => address !== customer?.toLowerCase());
  return others.slice(0, MOST_ADDRESSES).join(", ") || null;
}

export function checkAddresses(text: string): Translatable | undefined {
  const addresses = addressesIn(text);
  const wrong = addresses.find((address) => !ADDRESS.test(address) || address.length > 254);
  if (wrong) return msg("“{text}” is no email address.", { text: wrong });
  return addresses.length > MOST_ADDRESSES
    ? msg("Give at most {limit, number} addresses.", { limit: MOST_ADDRESSES })
    : undefined;
}
