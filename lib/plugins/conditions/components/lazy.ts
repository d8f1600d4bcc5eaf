// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const ConditionsControl = dynamic(() =>
  import("./control").then((module) => module.ConditionsControl),
);
export const BuilderForm = dynamic(() => import("./builder-form").then((module) => module.BuilderForm));
export const Sentence = dynamic(() => import("./sentence").then((module) => module.Sentence));
