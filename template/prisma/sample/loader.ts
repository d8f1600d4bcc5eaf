import type { PrismaClient } from "@/lib/generated/prisma/client";

/** What `staple sample` and the setup page run, if there is sample data. It returns what to tell the user. */
export const sampleLoader: ((db: PrismaClient) => Promise<string>) | null = null;
