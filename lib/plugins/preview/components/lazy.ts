"use client";

import dynamic from "next/dynamic";

export const PreviewPart = dynamic(() => import("./preview-part").then((module) => module.PreviewPart));
