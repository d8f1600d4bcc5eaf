import type { ReactNode } from "react";
import { useHydrated } from "../ui/use-hydrated";
import { CenteredCard } from "./centered-card";
import { useTranslator } from "./translations";
import { Unavailable } from "./unavailable";

/** For `error.tsx`. It must show even if the server is gone, so every page loads it, and it is kept small. */
export function ErrorPage(): ReactNode {
  const t = useTranslator();
  const isOffline = useHydrated() && !navigator.onLine;
  return (
    <CenteredCard>
      <Unavailable reason={isOffline ? t("The server did not answer.") : undefined} />
    </CenteredCard>
  );
}
