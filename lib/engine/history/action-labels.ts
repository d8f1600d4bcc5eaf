import { type Message, msg } from "../i18n/translatable";
import type { Edit } from "./edits";

export const ACTION_LABELS: Record<Edit["action"], Message> = {
  CREATED: msg("Created"),
  CHANGED: msg("Changed"),
  DELETED: msg("Deleted"),
  RESTORED: msg("Restored"),
  ERASED: msg("Erased"),
  MERGED: msg("Merged"),
};
