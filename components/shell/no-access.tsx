import type { ReactNode } from "react";
import type { Translator } from "../../lib/engine/i18n/translate";
import { EmptyState } from "../ui/empty-state";
import { Lock } from "../ui/icons";

export function NoAccess({ t, reason, home }: { t: Translator; reason: string; home: string }): ReactNode {
  return (
    <EmptyState icon={<Lock />} level={1} title={t("No access")}>
      <p>
        {reason} {t("An administrator can change your role.")}
      </p>
      <a className="button" href={home}>
        {t("Go to the dashboard")}
      </a>
    </EmptyState>
  );
}
