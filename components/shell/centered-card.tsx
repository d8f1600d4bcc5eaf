import type { ReactNode } from "react";

export function CenteredCard({
  logo,
  title,
  children,
}: {
  logo?: ReactNode;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col items-center justify-center gap-5 px-4 pt-8 pb-24">
      {logo}
      {title && <h1 className="text-xl font-semibold tracking-tight">{title}</h1>}
      <div className="card w-full space-y-4 p-6 *:has-[h1]:p-0!">{children}</div>
    </main>
  );
}
