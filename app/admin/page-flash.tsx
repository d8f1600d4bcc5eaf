import type { ReactNode } from "react";
import { TrashButtons } from "@/components/history/trash-buttons";
import { Flash } from "@/components/shell/flash";
import { RETURN_URL } from "@/lib/engine/return-url";
import { readFlash } from "@/lib/web/flash";
import { requestAddress } from "@/lib/web/request-context";
import { trashAction } from "./trash/actions";

/** The message that the previous page left, with a way to undo a delete. */
export async function PageFlash(): Promise<ReactNode> {
  const { message, undo, isRefusal } = await readFlash();
  if (!message) return null;
  return (
    <Flash message={message} isRefusal={isRefusal}>
      {undo && (
        <TrashButtons
          action={trashAction}
          hidden={{ change: undo, [RETURN_URL]: await requestAddress() }}
          restoreLabel="Undo"
        />
      )}
    </Flash>
  );
}
