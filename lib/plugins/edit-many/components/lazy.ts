// Each page loads only its own client components. See components/lazy.ts.
"use client";

import dynamic from "next/dynamic";

export const EditFields = dynamic(() => import("./edit-fields").then((module) => module.EditFields));
