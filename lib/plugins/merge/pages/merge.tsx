import type { ReactNode } from "react";
import { BulkForm } from "../../../../components/lazy";
import { Notice } from "../../../../components/ui/notice";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import type { Form } from "../../../engine/forms/form";
import { TOKEN } from "../../../engine/forms/names";
import { viewForm, submitForm } from "../../../engine/forms/submit-form";
import type { FormView } from "../../../engine/forms/view";
import { msg } from "../../../engine/i18n/translatable";
import { translate } from "../../../engine/i18n/translate";
import { selectionQuery } from "../../../engine/lists/actions/bulk-form";
import { findAfter } from "../../../engine/lists/keyset";
import { keyOf } from "../../../engine/model/keys";
import type { Row } from "../../../engine/model/metadata";
import { selectPaths } from "../../../engine/model/paths";
import { findSurvivor } from "../../../engine/records/by-key-or-lookup";
import { findRecord } from "../../../engine/records/find-records";
import { loadTitle, recordPath } from "../../../engine/records/titles";
import { NotFound } from "../../../engine/refusal";
import { withReturnUrl, RETURN_URL, safeReturnUrl } from "../../../engine/return-url";
import { readBulkRequest } from "../../../next/bulk-request";
import { type Mount, requireResource } from "../../../next/mount";
import { postTo, type ResourceRequest } from "../../../next/page-request";
import { backToList } from "../../../next/pages/bulk";
import { NarrowPage } from "../../../next/pages/narrow-page";
import { QUERY_FIELD, RESOURCE_FIELD, type Answer, KEY_FIELD } from "../../../web/answer";
import { answerForm, leave, stay } from "../../../web/answer-form";
import { decoded, textIn } from "../../../web/page-props";
import { redirectTo } from "../../../web/request";
import { MOST_MERGED } from "../declaration";
import { areMerged, authorizeMerge, pickOtherForm, prepareMerge } from "../merge";
import { TOO_MANY } from "../plan-merge";
import { duplicatesPath } from "./duplicates";
import { survivorChoice } from "./survivor-choice";

/** Back leads here after the merge, when one of the records is gone. */
export async function MergePage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, query, returnUrl, t } = request;
  try {
    return await mergeForm(request);
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    for (const key of [decoded(id), ...othersIn(query).slice(0, MOST_MERGED)]) {
      const survivor = await findSurvivor(context, resource.model, key);
      if (!survivor) continue;
      const list = { href: returnUrl ?? resource.path, label: t.text(resource.plural) };
      return (
        <NarrowPage request={request} title={t("Merge")} trail={[list]}>
          <Notice tone="success">{t("They have already been merged.")}</Notice>
          <div className="flex flex-wrap gap-2">
            <a
              href={withReturnUrl(recordPath(resource.path, survivor), returnUrl)}
              className="button button-primary"
            >
              {t("Open the record")}
            </a>
            <a href={list.href} className="button">
              {t("Back to the list")}
            </a>
          </div>
        </NarrowPage>
      );
    }
    throw error;
  }
}

async function mergeForm(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, id, query, url, returnUrl, t } = request;
  const key = decoded(id);
  const others = othersIn(query);
  const [other, third] = others;
  const { form, describe } = await mergeStep(context, resource, key, others);
  const all = [key, ...others];
  const keeping = (kept: string): string =>
    mergePath(
      resource,
      encodeURIComponent(kept),
      all.filter((each) => each !== kept),
      returnUrl,
    );
  const record = withReturnUrl(recordPath(resource.path, key), returnUrl);
  const title = await loadTitle(context, resource.model, await findRecord(context, resource.model, key));
  const kept = new URLSearchParams([["key", key], ...query]).toString();
  return (
    <BulkForm
      initial={describe(await viewForm(context, form("")))}
      url={url}
      {...postTo(request, "submitMerge", { [RESOURCE_FIELD]: resource.name, [QUERY_FIELD]: kept })}
      trail={[
        { href: returnUrl ?? resource.path, label: t.text(resource.plural) },
        { href: record, label: title },
      ]}
      cancelHref={record}
      button={t(other ? "Merge" : "Next")}
      above={third && (await survivorChoice(request, all, keeping))}
    >
      {other && !third && (
        <a href={keeping(other)} className="button">
          {t("Keep the other one")}
        </a>
      )}
    </BulkForm>
  );
}

/** Leads from a selection to its page. The first record stays, until the user chooses another there. */
export async function MergeSelectionPage(request: ResourceRequest): Promise<ReactNode> {
  const { context, resource, query, t } = request;
  const { model } = resource;
  authorizeMerge(context, resource);
  const { listHref, ...chosen } = readBulkRequest(resource, query);
  const { where, ticked, order } = await selectionQuery(context, resource, chosen);
  const selection = { where: { AND: [where, ticked] }, select: selectPaths(model.key) };
  const rows = await findAfter(context, model, { ...selection, order, after: null, take: MOST_MERGED + 1 });
  const place = (key: string): number => chosen.keys?.indexOf(key) ?? 0;
  const [key, ...others] = rows
    .map((row) => keyOf(model, row))
    .sort((one, other) => place(one) - place(other));
  if (!key || others.length === 0) return backToList(t, listHref, t("Merge"), t("Tick at least two rows."));
  if (rows.length > MOST_MERGED) return backToList(t, listHref, t("Merge"), t.text(TOO_MANY));
  return redirectTo(mergePath(resource, encodeURIComponent(key), others, listHref));
}

function othersIn(query: URLSearchParams): string[] {
  return [...new Set(query.getAll("with"))].filter(Boolean);
}

interface Step {
  form: (confirmedChecksum: string) => Form;
  describe: (view: FormView) => FormView;
}

/** Without `others`, the step on which a duplicate is picked. */
async function mergeStep(context: Context, resource: Resource, key: string, others: string[]): Promise<Step> {
  if (others.length === 0) {
    authorizeMerge(context, resource);
    const form = pickOtherForm(context, resource, await findRecord(context, resource.model, key));
    return {
      form: () => form,
      describe: (view) => ({ ...view, title: translate(msg("Merge"), context.user) }),
    };
  }
  const { form, checksum, title, summary } = await prepareMerge(context, resource, key, others);
  return {
    form,
    describe: (view) => ({
      ...view,
      key: checksum,
      title,
      notice: summary,
      sections: view.sections.map((section) => ({
        ...section,
        button: undefined,
        layout: section.entries.some(({ fields }) => fields.length > 0) ? section.layout : "heading",
      })),
    }),
  };
}

export function submitMerge(mount: Mount, data: FormData): Promise<Answer> {
  return answerForm(mount.currentContext, data, async (context) => {
    const resource = requireResource(mount.admin, textIn(data, RESOURCE_FIELD));
    const query = new URLSearchParams(textIn(data, QUERY_FIELD));
    const key = query.get("key") ?? "";
    const others = othersIn(query);
    const [other] = others;
    const returnUrl = safeReturnUrl(query.get(RETURN_URL));
    // Someone who works through the duplicates goes on with the next set.
    const isFromDuplicates = returnUrl?.split("?")[0] === duplicatesPath(resource);
    const survivor = isFromDuplicates ? returnUrl : withReturnUrl(recordPath(resource.path, key), returnUrl);
    if (other && (await areMerged(context, resource, key, others)))
      return leave(survivor, msg("They have already been merged."));

    const { form, describe } = await mergeStep(context, resource, key, others);
    // The first step stores nothing, so a repeated submission must reach the second step too.
    if (!other) data.delete(TOKEN);
    const outcome = await submitForm(context, form(textIn(data, KEY_FIELD)), data);
    if (outcome.status === "invalid" || outcome.status === "edited") return stay(outcome, describe);
    if (other || outcome.status === "repeated") return leave(survivor, outcome.message, outcome.undo);
    const picked = (outcome.records.values as { other: Row }).other;
    return leave(mergePath(resource, key, [keyOf(resource.model, picked)], returnUrl), "");
  });
}

function mergePath({ path }: Resource, key: string, others: string[], returnUrl: string | null): string {
  const query = new URLSearchParams(others.map((other) => ["with", other]));
  return withReturnUrl(`${recordPath(path, key)}/merge?${query}`, returnUrl);
}
