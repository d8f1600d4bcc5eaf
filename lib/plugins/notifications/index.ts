// The entry point "staple/plugins/notifications": telling users, in the application and by mail.
import { NOTIFICATION_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { Plugin } from "../../engine/plugin";
import type { Notify } from "./declaration";
import { NOTIFICATION_EFFECTS } from "./effects";
import { notifierFor } from "./notify";
import { type FindPages, forgetOldNotifications, markAsRead } from "./view-notifications";

declare module "../../engine/forms/tools" {
  interface Tools {
    notify: Notify;
  }
}

declare module "../../engine/admin" {
  interface Admin {
    notifications?: boolean;
    /** For each of Staple's own models that a plugin has pages for. */
    notifiedPages?: Map<string, FindPages>;
  }
}

/** While it is not on, it only looks after the notifications that are already stored. */
export function notificationsPlugin({ isOn = true } = {}): Plugin {
  return {
    name: "notifications",
    needs: ["mail"],
    setUp(admin) {
      admin.notifications = isOn;
      admin.notifiedPages = new Map();
      if (isOn) admin.preferences.push("notifyByMail");
    },
    effects: [NOTIFICATION_EFFECTS],
    tools: ({ context, record }) => ({ notify: notifierFor(context, record) }),
    async erase({ db }, record) {
      await table(db, NOTIFICATION_MODEL).deleteMany({ where: { ...record } });
      return [];
    },
    onRecordPage: (context, { model }, key) => markAsRead(context, model, key).then(() => []),
    sweep: (_admin, db) => forgetOldNotifications(db),
    web: () => import("./web"),
  };
}
