import { useEffect, useEffectEvent } from "react";

interface Options {
  seconds: number;
  /** The wait before the first time. By default the same. */
  firstSeconds?: number;
  method?: "GET" | "POST";
  /** When this changes it starts again, and an answer that is on its way is dropped. */
  about?: unknown;
}

/** Fetches an address again and again while the page is in view, and at once when that comes back into view. */
export function usePoll<Data>(
  address: string | undefined,
  { seconds, firstSeconds = seconds, method, about }: Options,
  onAnswer: (data: Data) => void,
): void {
  const answer = useEffectEvent(onAnswer);
  useEffect(() => {
    if (!address) return;
    const controller = new AbortController();
    const { signal } = controller;
    let timer = setTimeout(ask, firstSeconds * 1000);
    async function ask(): Promise<void> {
      clearTimeout(timer);
      if (document.hidden || !address) return;
      const response = await fetch(address, { method, signal }).catch(() => null);
      const data = response?.ok ? ((await response.json().catch(() => null)) as Data | null) : null;
      if (signal.aborted) return;
      if (data !== null) answer(data);
      clearTimeout(timer);
      timer = setTimeout(ask, seconds * 1000);
    }
    document.addEventListener("visibilitychange", () => void ask(), { signal });
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [address, seconds, firstSeconds, method, about]);
}
