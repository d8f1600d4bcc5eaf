import { useEffect, useState } from "react";

const TYPING_PAUSE = 120;

/** Fetches an address once it has stopped changing. Meanwhile the last answer stays, marked as stale. */
export function useJson<Data>(address: string | null): {
  data: Data | null;
  isStale: boolean;
  hasFailed: boolean;
} {
  const [answer, setAnswer] = useState<{ address: string | null; data: Data | null }>({
    address: null,
    data: null,
  });
  useEffect(() => {
    if (address === null) return;
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const data = await fetch(address, { signal: controller.signal })
        .then((response) => (response.ok ? (response.json() as Promise<Data>) : null))
        .catch(() => null);
      if (!controller.signal.aborted) setAnswer({ address, data });
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [address]);
  const isStale = answer.address !== address;
  return { data: answer.data, isStale, hasFailed: address !== null && !isStale && answer.data === null };
}
