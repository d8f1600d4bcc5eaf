// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const LateCard = dynamic(() => import("./late-card").then((module) => module.LateCard));
export const MoveByArrows = dynamic(() => import("./move-by-arrows").then((module) => module.MoveByArrows));
