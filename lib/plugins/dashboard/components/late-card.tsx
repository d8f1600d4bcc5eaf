"use client";

import { type ReactNode, useEffect, useEffectEvent, useState } from "react";

export interface Props {
  /** It answers at once with a promise, so that one slow widget does not hold up the next action. */
  action: (data: FormData) => Promise<{ card?: Promise<ReactNode> }>;
  hidden: Record<string, string>;
  /** What it shows while it waits, and if the server does not answer. */
  children: ReactNode;
  failed: ReactNode;
}

/** The place of a widget that was not ready when the page was sent. */
export function LateCard({ action, hidden, children, failed }: Props): ReactNode {
  const [arrived, setArrived] = useState<{ card: ReactNode }>();
  const load = useEffectEvent(async (): Promise<ReactNode> => {
    const data = new FormData();
    for (const [name, value] of Object.entries(hidden)) data.set(name, value);
    try {
      const { card = failed } = await action(data);
      return await card;
    } catch {
      return failed;
    }
  });
  useEffect(() => void load().then((card) => setArrived({ card })), []);
  return arrived ? arrived.card : children;
}
