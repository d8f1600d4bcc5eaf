import type { ReactNode } from "react";
import type { Opened } from "../../lib/engine/lists/view";
import { KEY_FIELD } from "../../lib/web/answer";
import { ActionButtons } from "../form/action-buttons";
import { useTranslator } from "../shell/translations";
import { HiddenFields } from "../ui/hidden-fields";
import type { PostTarget } from "../ui/post-button";

interface Props extends PostTarget {
  row: NonNullable<Opened["row"]>;
  path: string;
  returnUrl: string | null;
  span: number;
}

export function RowActions({
  row: { key, actions },
  action,
  path,
  returnUrl,
  hidden,
  span,
}: Props): ReactNode {
  const t = useTranslator();
  return (
    <tr id="row-actions" className="bg-canvas">
      <td colSpan={span} className="max-w-none overflow-visible whitespace-normal">
        <form
          ref={focusFirst}
          action={action}
          className="sticky end-4 ms-auto flex w-fit max-w-[calc(100vw-4rem)] flex-wrap gap-2 py-2"
        >
          <HiddenFields values={{ ...hidden, [KEY_FIELD]: key }} />
          <ActionButtons
            actions={actions}
            path={`${path}/${key}`}
            here={returnUrl ?? path}
            returnUrl={returnUrl}
          />
          {actions.length === 0 && <p className="text-muted">{t("No action applies to this record.")}</p>}
        </form>
      </td>
    </tr>
  );
}

function focusFirst(form: HTMLFormElement | null): void {
  form?.querySelector<HTMLElement>("[data-command]")?.focus();
}
