"use client";

export { ErrorPage as default } from "staple/ui";
