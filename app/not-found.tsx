// Next sends this with every page, in case it is needed. As a client component it is only a reference.
"use client";

import type { ReactNode } from "react";
import { Missing } from "@/components/shell/missing";
import { Standalone } from "@/components/shell/standalone";

export default function NotFoundPage(): ReactNode {
  return (
    <Standalone>
      <Missing />
    </Standalone>
  );
}
