import { type ReactNode, useEffect, useState } from "react";
import type { PresenceAnswer } from "../report-presence";
import { useSettings } from "../../../../components/shell/settings";
import { useTranslator } from "../../../../components/shell/translations";
import { Eye } from "../../../../components/ui/icons";
import { usePoll } from "../../../../components/ui/use-poll";
import { useWindowEvent } from "../../../../components/ui/use-window-event";
import type { FormController } from "../../../../components/form/form-controller";

function reportLeaving(url: string): void {
  navigator.sendBeacon(`${url}?leaving`);
}

/** Says who else has the record open, tells the server that this user has, and keeps the main section up to date. */
export function Viewers({
  form: { view, catchUp },
  resource,
}: {
  form: FormController;
  resource: string;
}): ReactNode {
  const t = useTranslator();
  const [viewers, setViewers] = useState(view.viewers ?? []);
  const url = `${useSettings().urls.root}/api/presence/${encodeURIComponent(resource)}/${view.key}`;
  const main = view.sections.find((section) => section.main)?.main;
  const options = {
    seconds: main?.isChanging ? 2 : 10,
    firstSeconds: 1,
    method: "POST",
    about: view.token,
  } as const;
  usePoll<PresenceAnswer>(main ? `${url}?print=${main.checksum}` : url, options, (answer) => {
    setViewers(answer.viewers);
    if (answer.view) catchUp(answer.view);
  });
  useWindowEvent("pagehide", () => reportLeaving(url));
  useEffect(() => () => reportLeaving(url), [url]);
  return (
    <span aria-live="polite" className="empty:absolute">
      {viewers.length > 0 && (
        <span className="badge py-1 whitespace-normal" data-tone="warning">
          <Eye className="size-3.5" /> {t("Also here: {names}", { names: viewers.join(", ") })}
        </span>
      )}
    </span>
  );
}
