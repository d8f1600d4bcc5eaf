import { readable } from "../../engine/access/readable";
import { authorize } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { viewForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";
import { decodeKey, keyOf } from "../../engine/model/keys";
import { withSharedReads } from "../../engine/model/shared-reads";
import { refuseMissing } from "../../engine/records/find-records";
import { withRecordExtras } from "../../next/record-view";
import { findViewers, recordPresence } from "./viewers";

export interface PresenceAnswer {
  viewers: string[];
  view?: FormView;
}

/** For an open page, which asks every few seconds. It gets a new view only if `checksum` shows that its main section is out of date. */
export async function reportPresence(
  context: Context,
  resource: Resource,
  id: string,
  checksum: string | null,
): Promise<PresenceAnswer> {
  const { model, form } = resource;
  authorize(context, model, "read");
  const wanted = decodeKey(model, id) ?? refuseMissing(context, model);
  const main = form.sections.find((section) => section.main)?.main;
  async function joinViewers(): Promise<{ key: string; viewers: string[] }> {
    const [row] = await readable(context, model).findByKeys([wanted], {});
    const key = keyOf(model, row ?? refuseMissing(context, model));
    const [viewers] = await Promise.all([
      findViewers(context, model, key),
      recordPresence(context, model, key),
    ]);
    return { key, viewers };
  }
  // The checksum does not wait for the check of access, since nothing of it is returned if that fails.
  const [{ key, viewers }, isOutOfDate] = await withSharedReads(context, () =>
    Promise.all([
      joinViewers(),
      checksum !== null && main?.checksum(context, wanted).then((now) => now !== checksum),
    ]),
  );
  if (!isOutOfDate) return { viewers };
  const view = await withRecordExtras(context, resource, await viewForm(context, form, { key }));
  return { viewers, view };
}
