"use client";

import dynamic from "next/dynamic";

export const OwnComponent = dynamic(() => import("./own-component").then((module) => module.OwnComponent));
