import { msg } from "../../engine/i18n/translatable";
import { MAIL_MODEL } from "../../engine/model/own-names";
import type { EffectKind } from "../changes";
import { findOutgoing } from "../jobs/effects";

export const MAIL_EFFECTS: EffectKind = {
  name: "mail",
  label: (count) => msg("{count, plural, one {# mail} other {# mails}}", { count }),
  find: (context, change, take) =>
    findOutgoing(
      context,
      MAIL_MODEL,
      { change, take, columns: ["to", "subject", "text", "visibleTo"] },
      (mail) => ({
        text: msg("Mail to {address}: {subject}", {
          address: String(mail.to),
          subject: String(mail.subject),
        }),
        detail: String(mail.text).trim(),
        visibleTo: mail.visibleTo as string[],
      }),
    ),
};
