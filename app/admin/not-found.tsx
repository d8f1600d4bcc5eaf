import type { ReactNode } from "react";
import { Missing } from "@/components/shell/missing";

export default function NotFoundPage(): ReactNode {
  return <Missing />;
}
