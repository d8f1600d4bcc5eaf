/** How a user writes and reads text, numbers and dates. */
export interface Locale {
  /** The code of a catalogue, such as "de". A program or a command has none, and gets English. */
  language?: string;
  /** Such as "CH". It refines how the language's numbers and dates are written. */
  region?: string;
  timeZone: string;
  dateOrder: "DMY" | "MDY";
}

export interface User extends Locale {
  /** 0 for a command that runs before there is any user. */
  id: number;
  email: string;
  name: string;
  role: string;
  /** The user's id in the host application, if that signs users in. */
  hostId?: string;
  /** Absent for a token or a command. */
  sessionId?: string;
  /** Set for a token that may only read. */
  readOnly?: boolean;
}

/** Set during an import. A dry run's transaction will be undone. */
export type Importing = "dry run" | "for real";

/** An application adds `roles: typeof roles` to this, and the compiler then checks the names of roles. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Register {}

export type RoleName = Register extends { roles: infer Roles } ? (keyof Roles & string) | "admin" : string;
