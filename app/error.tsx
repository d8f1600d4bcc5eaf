"use client";

import type { ReactNode } from "react";
import { Standalone } from "@/components/shell/standalone";
import { Unavailable } from "@/components/shell/unavailable";

export default function ErrorPage(): ReactNode {
  return (
    <Standalone>
      <Unavailable />
    </Standalone>
  );
}
