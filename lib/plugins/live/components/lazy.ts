"use client";

import dynamic from "next/dynamic";

export const LiveForm = dynamic(() => import("./live-form").then((module) => module.LiveForm));
