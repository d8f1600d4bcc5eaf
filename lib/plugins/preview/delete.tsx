// The page that deletes one record has no form of sections, so it shows its preview when it is opened with `?preview`.
import type { ReactNode } from "react";
import { Eye } from "../../../components/ui/icons";
import { transaction } from "../../engine/model/table";
import { recordPath } from "../../engine/records/titles";
import { Refusal } from "../../engine/refusal";
import { withReturnUrl } from "../../engine/return-url";
import { deleteRecord } from "../../engine/writes/delete-record";
import { deleteOne } from "../../next/actions/delete-record";
import type { Mount } from "../../next/mount";
import type { ResourceRequest } from "../../next/page-request";
import { DeletePage } from "../../next/pages/delete";
import { textIn } from "../../web/page-props";
import { ChangeSummaryView } from "../changes/components/change-summary";
import { tryAgain, tryOut } from "./try-out";
import { PREVIEWED } from "./view";
import { msg } from "../../engine/i18n/translatable";

export function PreviewedDeletePage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, returnUrl, t } = request;
  return DeletePage(request, async ({ key, blockers }) => {
    if (blockers.length > 0) return {};
    if (!query.has("preview") && resource.form.preview !== "required") {
      const href = withReturnUrl(`${recordPath(resource.path, key)}/delete?preview`, returnUrl);
      return {
        button: (
          <a href={href} className="button button-quiet">
            <Eye /> {t("Preview changes")}
          </a>
        ),
      };
    }
    const { summary, proof } = await tryOut(context, (dry) => deleteRecord(dry, resource, key));
    return {
      consequences: (
        <section aria-label={t("Preview")} className="rounded-md border p-4">
          <input type="hidden" name={PREVIEWED} value={proof} />
          <ChangeSummaryView t={t} summary={summary} />
        </section>
      ),
    };
  });
}

export function deleteAsShown(mount: Mount, data: FormData): Promise<string> {
  const proof = textIn(data, PREVIEWED);
  return deleteOne(mount, data, (context, resource, key) => {
    if (!proof && resource.form.preview !== "required") return deleteRecord(context, resource, key);
    return transaction(context.db, async (db) => {
      const { isAsShown } = await tryAgain(
        { ...context, db },
        (dry) => deleteRecord(dry, resource, key),
        proof,
      );
      if (!isAsShown)
        throw new Refusal(
          msg("Nothing was deleted, since this would now do something else. Reload the page to see what."),
        );
      return deleteRecord({ ...context, db }, resource, key);
    });
  });
}
