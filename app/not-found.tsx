// Next sends this with every page, in case it is needed. As a client component it is only a reference.
"use client";

export { NotFoundPage as default } from "staple/ui";
