"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition } from "react";

export interface Props {
  seconds: number;
}

/** Loads the page's data again and again. */
export function Refresh({ seconds }: Props): null {
  const router = useRouter();
  const [isRefreshing, startTransition] = useTransition();
  // One refresh at a time: a report that takes a while to load would otherwise be overtaken for ever.
  useEffect(() => {
    if (isRefreshing) return;
    const timer = setInterval(() => startTransition(() => router.refresh()), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, isRefreshing, seconds]);
  return null;
}
