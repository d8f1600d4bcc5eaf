import { createStaple } from "staple/next";
import { components } from "@/components/custom";
import { database } from "@/lib/generated/staple/database";
import { admin } from "@/lib/resources";
import { sampleLoader } from "@/prisma/sample/loader";

export const staple = createStaple({ admin, database, components, sample: sampleLoader });

/** For pages and forms of your own. */
export const { adminPage, answerForm } = staple;
