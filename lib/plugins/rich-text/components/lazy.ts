// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const RichTextInput = dynamic(() => import("./inputs").then((module) => module.RichTextInput));
export const HtmlInput = dynamic(() => import("./inputs").then((module) => module.HtmlInput));
