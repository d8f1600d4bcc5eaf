// The names in a submission. A Prisma field cannot start with an underscore, so controls never clash with one.

export const TOKEN = "_token";
/** The button that does something other than the public save buttons. Its value is "verb" or "verb:name". */
export const INTENT = "_intent";

export function join(path: string, name: string): string {
  return path ? `${path}.${name}` : name;
}

/** Holds the fingerprint of what an input showed at first. */
export function seenName(input: string): string {
  return `${input}._seen`;
}

/** Settles a conflict: THEIRS, or the fingerprint of the value that the user chose to replace. */
export function keepName(input: string): string {
  return `${input}._keep`;
}

export const THEIRS = "theirs";

export function searchName(input: string): string {
  return `${input}._search`;
}

/** The search whose results the page already shows. */
export function searchedName(input: string): string {
  return `${input}._searched`;
}

export function isControl(name: string): boolean {
  return /(^|\.)[_$]/.test(name);
}
