"use client";

import dynamic from "next/dynamic";

export const Selects = dynamic(() => import("./selects").then((module) => module.Selects));
