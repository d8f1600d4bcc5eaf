"use client";

import dynamic from "next/dynamic";

export const Reorder = dynamic(() => import("./reorder").then((module) => module.Reorder));
