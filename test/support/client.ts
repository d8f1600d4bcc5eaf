import { createClient } from "../../lib/database/client";
import { PrismaClient } from "../../lib/generated/prisma/client";

/** The help desk's Prisma client, connected as Staple connects it. */
export function createDatabase(url: string): PrismaClient {
  return createClient({ Client: PrismaClient }, url);
}
