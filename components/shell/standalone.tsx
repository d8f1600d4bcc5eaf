import type { ReactNode } from "react";
import { Logo } from "./logo";

/** The frame of a page that has no sidebar. */
export function Standalone({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col items-center justify-center gap-5 px-4 pt-8 pb-24">
      <Logo className="size-10" />
      {title && <h1 className="text-xl font-semibold tracking-tight">{title}</h1>}
      <div className="card w-full space-y-4 p-6 *:has-[h1]:p-0!">{children}</div>
    </main>
  );
}
