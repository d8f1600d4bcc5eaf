import { type Message, msg } from "../i18n/translatable";
import type { Edit } from "./edits";

export const ACTION_LABELS: Record<Edit["action"], Message> = {
  CREATED: msg("Created"),
  CHANGED: msg("Changed"),
  DELETED: msg("Deleted"),
  RESTORED: msg("Restored"),
  ERASED: msg("Erased"),
  MERGED: msg("Merged"),
  SIGNED_IN: msg("Signed in"),
  SIGN_IN_FAILED: msg("Sign-in failed"),
  SECURITY: msg("Security"),
};

export const ACTION_TONES: Partial<Record<Edit["action"], "success" | "danger" | "accent" | "warning">> = {
  CREATED: "success",
  DELETED: "danger",
  RESTORED: "accent",
  ERASED: "danger",
  MERGED: "accent",
  SIGN_IN_FAILED: "danger",
  SECURITY: "warning",
};
