import type { ReactNode } from "react";
import { CenteredCard } from "./centered-card";
import { Logo } from "./logo";

/** The frame of a page that has no sidebar. */
export function Standalone(props: { title?: string; children: ReactNode }): ReactNode {
  return <CenteredCard {...props} logo={<Logo className="size-10" />} />;
}
