// The entry point "staple/plugins/mail": mail that is stored with a save, and sent after it.
import type { Sections } from "../../engine/forms/declaration";
import type { Tools } from "../../engine/forms/tools";
import type { Row } from "../../engine/model/metadata";
import { MAIL_MODEL, MESSAGE_ID_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { RowOf } from "../../engine/model/types";
import type { Plugin } from "../../engine/plugin";
import type { FailedMail, SendMail } from "./declaration";
import { describeFailedMail } from "./deliveries";
import { MAIL_EFFECTS } from "./effects";
import { MAIL_OUTBOX, mailerFor } from "./queue-mail";
import { runMailJob } from "./send-mail";
import { checkMailSettings, readMailSettings } from "./settings";

export { readAddresses } from "./addresses";
export type { FailedMail, Mail, MailContent } from "./declaration";

declare module "../../engine/forms/tools" {
  interface Tools {
    sendMail: SendMail;
  }
}

declare module "../../engine/resource" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ResourceOptions<M, S extends Sections> {
    /**
     * Runs once when a recipient's copy of a mail about one of its records fails for good or bounces. `mail` is
     * `{ id, address, reason, personal }`. It does not run for a notification, or for mail that it has sent itself.
     */
    afterFailedMail?: (scope: Tools & { record: RowOf<NoInfer<M>>; mail: FailedMail }) => unknown;
  }
}

declare module "../../engine/declaration" {
  interface Declaration {
    afterFailedMail?: (scope: Tools & { record: Row; mail: FailedMail }) => unknown;
  }
}

declare module "../../engine/context" {
  interface Context {
    /** Set while a mail that came in is handled. Whatever answers it is capped, since its sender may be a robot. With `isWithheld`, only notifications are sent. */
    answersMail?: { messageId?: string; isWithheld?: boolean };
    /** Set while old or automatic mail is handled. Whatever the application does then, it writes to no one and notifies no one. */
    isSilent?: boolean;
    /** Set while users are told of something, so that a failure of that mail tells no one in turn. `userId` is set for a notification. */
    notice?: { userId?: number };
  }
}

/** Whether there is a mail server. Without one, `sendMail` only stores the mail. */
export function isMailSetUp(): boolean {
  return readMailSettings() !== null;
}

export function mailPlugin(): Plugin {
  return {
    name: "mail",
    needs: ["jobs"],
    resourceOptions: { afterFailedMail: "function" },
    effects: [MAIL_EFFECTS],
    outboxes: [MAIL_OUTBOX],
    jobHandlers: [{ name: MAIL_OUTBOX.job, handle: runMailJob }],
    tools: ({ context, record }) => ({ sendMail: mailerFor(context, record) }),
    async erase({ db }, record) {
      for (const model of [MAIL_MODEL, MESSAGE_ID_MODEL])
        await table(db, model).deleteMany({ where: { ...record } });
      return [];
    },
    onRecordPage: (context, { model }, key) => describeFailedMail(context, model, key),
    check() {
      checkMailSettings();
      return [];
    },
    web: () => import("./web"),
  };
}
