"use client";

import dynamic from "next/dynamic";

export const ReadingView = dynamic(() => import("./reading-view").then((module) => module.ReadingView));
