import type { Translatable } from "staple";
import type { PrismaClient } from "../../lib/generated/prisma/client";
import { loadSample } from "./load";

/** What `staple sample` and the setup page run. It returns what to tell the user. */
export const sampleLoader: ((db: PrismaClient) => Promise<Translatable>) | null = loadSample;
