// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const ColourInput = dynamic(() => import("./inputs").then((module) => module.ColourInput));
export const RadioInput = dynamic(() => import("./inputs").then((module) => module.RadioInput));
export const TagsInput = dynamic(() => import("./inputs").then((module) => module.TagsInput));
