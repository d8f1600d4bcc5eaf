// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const RelatedList = dynamic(() => import("./related-list").then((module) => module.RelatedList));
export const Total = dynamic(() => import("./around-lists").then((module) => module.Total));
export const ReportSave = dynamic(() => import("./around-lists").then((module) => module.ReportSave));
export const Children = dynamic(() => import("./children").then((module) => module.Children));
export const NewRecords = dynamic(() => import("./new-records").then((module) => module.NewRecords));
