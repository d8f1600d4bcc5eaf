import { asLabel, msg, type Translatable } from "../../engine/i18n/translatable";
import { NOTIFICATION_MODEL, USER_MODEL } from "../../engine/model/own-names";
import { table } from "../../engine/model/table";
import type { EffectKind } from "../changes";

export const NOTIFICATION_EFFECTS: EffectKind = {
  name: "notification",
  label: (count) => msg("{count, plural, one {# notification} other {# notifications}}", { count }),
  async find({ db }, change, take) {
    const notifications = table(db, NOTIFICATION_MODEL);
    const where = { change };
    const rows = await notifications.findMany({ where, orderBy: [{ id: "asc" }], take });
    if (rows.length === 0) return { count: 0, first: [] };
    const users = (await table(db, USER_MODEL).findMany({
      where: { id: { in: rows.map(({ userId }) => userId) } },
      select: { id: true, email: true, profile: { select: { name: true } } },
    })) as { id: number; email: string; profile: { name: string } | null }[];
    const first = rows.flatMap(({ userId, message }) => {
      const user = users.find(({ id }) => id === userId);
      const values = {
        name: user?.profile?.name ?? user?.email ?? "",
        message: asLabel(message as Translatable),
      };
      return user ? { text: msg("Notification for {name}: {message}", values) } : [];
    });
    return { count: rows.length < take ? rows.length : await notifications.count({ where }), first };
  },
};
