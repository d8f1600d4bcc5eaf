"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useTranslator } from "../../../../components/shell/translations";
import { usePoll } from "../../../../components/ui/use-poll";

/** A button that counts new or changed records. It floats above the page, so that no row moves until it is pressed. */
export function Arrivals({ href }: { href: string }): ReactNode {
  const t = useTranslator();
  const router = useRouter();
  const [answer, setAnswer] = useState({ href, count: 0 });
  usePoll<number>(href, { seconds: 10 }, (count) => setAnswer({ href, count }));
  const count = answer.href === href ? answer.count : 0;
  return (
    <div aria-live="polite" className="pointer-events-none fixed inset-x-0 top-3 z-20 flex justify-center">
      {count > 0 && (
        <button
          onClick={() => router.refresh()}
          className="button button-primary shadow-menu pointer-events-auto rounded-full"
        >
          {t("{count, number} new or changed: show", { count })}
        </button>
      )}
    </div>
  );
}
