import type { Admin } from "./admin";
import type { Transaction } from "./model/types";

/** How a user writes and reads dates. */
export interface Locale {
  timeZone: string;
  dateOrder: "DMY" | "MDY";
}

export interface User extends Locale {
  /** 0 for a command that runs before there is any user. */
  id: number;
  email: string;
  name: string;
  role: string;
  /** Absent for a token or a command. */
  sessionId?: string;
}

/** Every operation of the engine takes one, so none can run on nobody's behalf. */
export interface Context {
  admin: Admin;
  db: Transaction;
  user: User;
  /** Brings all that one save writes together in the history. */
  change?: string;
  /** Set during an import. A dry run's transaction will be undone. */
  importing?: "dry run" | "for real";
}

/** Enough to know what is allowed. */
export type Actor = Pick<Context, "admin" | "user" | "importing">;
