import { markAllAsRead } from "../../engine/notifications/view-notifications";
import { idIn } from "../../web/page-props";
import type { Mount } from "../mount";
import { runStep } from "./run-step";

export function readNotifications(mount: Mount, data: FormData): Promise<void> {
  return runStep(
    mount,
    data,
    { read: (context, newest) => markAllAsRead(context, idIn(newest) ?? 0) },
    "newest",
  );
}
