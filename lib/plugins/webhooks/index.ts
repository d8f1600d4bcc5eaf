// The entry point "staple/plugins/webhooks": telling other programs of changes.
import { freeName } from "../../engine/declarations/built-in";
import { groupBy } from "../../engine/group-by";
import { named } from "../../engine/model/lookup";
import { DELIVERY_MODEL, WEBHOOK_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { Plugin } from "../../engine/plugin";
import { findWebhooks, runWebhookJob, WEBHOOK_OUTBOX } from "./deliver";
import { WEBHOOK_EFFECTS } from "./effects";
import { collectDeleteEvents, queueWebhookEvents } from "./queue-events";
import { webhookResources } from "./resources";

export function webhooksPlugin(): Plugin {
  return {
    name: "webhooks",
    needs: ["jobs"],
    resources({ schema, customPaths }, others) {
      if (!named(schema.models, WEBHOOK_MODEL)) return [];
      const hasOwnPage = customPaths.some((path) => path?.endsWith("/webhooks"));
      return webhookResources(hasOwnPage ? "staple-webhooks" : freeName("webhooks", others), others);
    },
    effects: [WEBHOOK_EFFECTS],
    outboxes: [WEBHOOK_OUTBOX],
    jobHandlers: [{ name: WEBHOOK_OUTBOX.job, handle: runWebhookJob }],
    beforeDelete: collectDeleteEvents,
    afterWrite: queueWebhookEvents,
    async erase({ db }, _record, parts) {
      const byModel = [...groupBy(parts, ({ model }) => model)];
      const OR = byModel.map(([model, group]) => ({ model, key: { in: group.map(({ key }) => key) } }));
      // The event that tells of the delete must still go out.
      await table(db, DELIVERY_MODEL).deleteMany({
        where: { OR, NOT: { event: "deleted", state: "QUEUED" } },
      });
      return [];
    },
    async onRecordPage(context, { model }, key) {
      const webhooks = model.name === WEBHOOK_MODEL ? await findWebhooks(context, { id: Number(key) }) : [];
      return webhooks.filter(({ trouble }) => trouble.length > 0).map(({ trouble }) => trouble.join(" · "));
    },
    web: () => import("./web"),
  };
}
