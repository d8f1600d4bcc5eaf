"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useTransition } from "react";
import { formatCount } from "../../lib/engine/wording";

export function ImportProgress({
  done,
  total,
  isDryRun,
}: {
  done: number;
  total: number;
  isDryRun: boolean;
}): ReactNode {
  const router = useRouter();
  const [isRefreshing, startTransition] = useTransition();
  // One refresh at a time: a report that takes a while to load would otherwise be overtaken for ever.
  useEffect(() => {
    if (isRefreshing) return;
    const timer = setInterval(() => startTransition(() => router.refresh()), 1000);
    return () => clearInterval(timer);
  }, [router, isRefreshing]);
  const words =
    total === 0
      ? "Reading the file…"
      : `${isDryRun ? "Checked" : "Imported"} ${formatCount(done)} of ${formatCount(total)} rows…`;
  return (
    <div className="card flex flex-col gap-3 p-5">
      <noscript>
        <meta httpEquiv="refresh" content="2" />
      </noscript>
      <p className="font-medium">{words}</p>
      <progress
        aria-label="Progress"
        className="w-full"
        value={total > 0 ? done : undefined}
        max={total || 1}
      />
      <p className="text-muted">It goes on if you leave this page.</p>
    </div>
  );
}
