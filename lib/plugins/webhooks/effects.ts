import { msg } from "../../engine/i18n/translatable";
import { DELIVERY_MODEL } from "../../engine/model/own-names";
import type { EffectKind } from "../changes";
import { findOutgoing } from "../jobs/effects";

export const WEBHOOK_EFFECTS: EffectKind = {
  name: "webhook",
  label: (count) => msg("{count, plural, one {# webhook call} other {# webhook calls}}", { count }),
  find: (context, change, take) =>
    findOutgoing(
      context,
      DELIVERY_MODEL,
      { change, take, columns: ["url", "resource", "event"] },
      (call) => ({
        text: msg("Webhook to {host}: {event}", {
          host: URL.parse(String(call.url))?.host ?? "",
          event: `${String(call.resource)}.${String(call.event)} ${String(call.key)}`,
        }),
      }),
    ),
};
