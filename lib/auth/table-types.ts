// The package is compiled without a generated Prisma client, so these are the types of the tables that signing in uses.
import type { Locale } from "../engine/user";

interface Table<Row> {
  findFirst(query: object): Promise<Row | null>;
  findUnique(query: object): Promise<Row | null>;
  findMany(query: object): Promise<Row[]>;
  create(query: object): Promise<Row>;
  update(query: object): Promise<Row>;
  upsert(query: object): Promise<Row>;
  count(query: object): Promise<number>;
  updateMany(query: object): Promise<{ count: number }>;
  deleteMany(query: object): Promise<{ count: number }>;
}

export interface UserRow {
  id: number;
  email: string;
  passwordHash: string | null;
  active: boolean;
  role: string;
  hostId: string | null;
  hostAttributes: unknown;
  /** Only if the query includes it. */
  profile?: (Locale & { name: string; locale: string | null }) | null;
}

export interface SessionRow {
  id: string;
  createdAt: Date;
  browser: string;
  ipAddress: string;
  hasTwoFactors: boolean;
}

export interface PasskeyRow {
  id: string;
  userId: number;
  name: string;
  publicKey: Uint8Array<ArrayBuffer>;
  counter: bigint;
  createdAt: Date;
}

export interface TokenRow {
  id: number;
  userId: number;
  name: string;
  createdAt: Date;
  readOnly: boolean;
  mayPropose: boolean;
  expiresAt: Date | null;
}

export interface Tables {
  stapleUser: Table<UserRow>;
  stapleSession: Table<SessionRow>;
  stapleChallenge: Table<{ id: string; purpose: string; userId: number | null; secret: string | null }>;
  stapleAuthenticator: Table<{ secret: string; lastStep: number; recoveryCodes: string[] }>;
  stapleTwoFactorRole: Table<{ role: string }>;
  staplePasskey: Table<PasskeyRow>;
  stapleIdentity: Table<{ issuer: string; userId: number }>;
  stapleEdit: Table<unknown>;
  stapleLink: Table<{ user: UserRow }>;
  stapleThrottle: Table<unknown>;
  stapleToken: Table<TokenRow>;
  $queryRaw<Result>(sql: TemplateStringsArray, ...values: unknown[]): Promise<Result>;
  $executeRaw(sql: TemplateStringsArray, ...values: unknown[]): Promise<number>;
}
