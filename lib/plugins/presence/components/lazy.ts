"use client";

import dynamic from "next/dynamic";

export const Viewers = dynamic(() => import("./viewers").then((module) => module.Viewers));
