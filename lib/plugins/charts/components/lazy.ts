// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const PngButton = dynamic(() => import("./png-button").then((module) => module.PngButton));
