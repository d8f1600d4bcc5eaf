import type { Admin } from "../../engine/admin";
import { ownPagePath } from "../../next/pages/own-page-path";
import { UNDO } from "./ids";

/** The page that shows what undoing this change will do, and does it. Add the way back with `withReturnUrl`. */
export function undoPath(admin: Admin, change: string): string {
  return `${ownPagePath(admin, UNDO)}?change=${encodeURIComponent(change)}`;
}
