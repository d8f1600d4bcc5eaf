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
  /** What the host application's `currentUser` said of the user. */
  attributes?: UserAttributes;
  /** The scope that the user works in, if a plugin divides the data. Null is all of them, and without one there is none. */
  scope?: string | null;
  /** Absent for a token or a command. */
  sessionId?: string;
  /** Set for a token that may only read. */
  readOnly?: boolean;
  /** Set for a token whose changes all need approval. Without a plugin that holds them back, it may only read. */
  onlyProposes?: boolean;
  /** The name of the token that acts for the user. The history shows it. */
  token?: string;
  /** Who approved what the user is saving. The history shows both people. */
  approver?: Pick<User, "id" | "name">;
}

/** Set during an import. A dry run's transaction will be undone. */
export type Importing = "dry run" | "for real";

/** An application adds `roles: typeof roles` and `attributes: { … }` to this, and the compiler then checks those. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Register {}

export type UserAttributes = Register extends { attributes: infer Given } ? Given : Record<string, unknown>;

export type RoleName = Register extends { roles: infer Roles } ? (keyof Roles & string) | "admin" : string;
