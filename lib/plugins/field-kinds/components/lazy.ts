// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const ColourInput = dynamic(() => import("./colour").then((module) => module.ColourInput));
export const RadioInput = dynamic(() => import("./radio").then((module) => module.RadioInput));
export const TagsInput = dynamic(() => import("./tags").then((module) => module.TagsInput));
