// A related list is loaded apart from the rest of the record's page. These keep the two in step.
import { type ReactNode, useEffect, useState } from "react";
import type { FormController } from "../../../../components/form/form-controller";
import { useWindowEvent } from "../../../../components/ui/use-window-event";

declare global {
  interface WindowEventMap {
    "staple:saved": Event;
    "staple:counted": CustomEvent<{ relation: string; total: string | null }>;
  }
}

/** The count on a list's tab. */
export function Total({ relation, initial }: { relation: string; initial: string }): ReactNode {
  const [total, setTotal] = useState<string | null>(initial);
  useWindowEvent("staple:counted", ({ detail }) => detail.relation === relation && setTotal(detail.total));
  return total;
}

/** Saving the record, or an action on it, may change its children. */
export function ReportSave({ form: { view } }: { form: FormController }): ReactNode {
  useEffect(() => void (view.saved && dispatchEvent(new Event("staple:saved"))), [view.saved]);
  return null;
}
