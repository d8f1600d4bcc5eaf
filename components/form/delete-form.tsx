"use client";

import { type ReactNode, useActionState } from "react";
import type { DeletionPreview } from "@/lib/engine/records/delete-record";
import { listInWords } from "@/lib/engine/wording";
import { HiddenFields } from "../ui/hidden-fields";
import { Notice } from "../ui/notice";

interface Props {
  action: (previous: string | null, data: FormData) => Promise<string>;
  preview: DeletionPreview;
  hidden: Record<string, string>;
  cancelHref: string;
}

export function DeleteForm({
  action,
  preview: { title, takes, blockers },
  hidden,
  cancelHref,
}: Props): ReactNode {
  const [refusal, submit, pending] = useActionState(action, null);
  const isBlocked = blockers.length > 0;
  return (
    <form action={submit} className="card flex flex-col gap-4 p-5">
      <HiddenFields values={hidden} />
      {isBlocked ? (
        <Notice tone="danger">
          “{title}” cannot be deleted while it has {listInWords(blockers)}. Move or delete those first.
        </Notice>
      ) : (
        <>
          {refusal && <Notice tone="danger">{refusal}</Notice>}
          <p className="wrap-anywhere">
            <strong className="font-semibold">{title}</strong> will be deleted
            {takes.length > 0 && `, along with ${listInWords(takes)}`}. This cannot be undone.
          </p>
        </>
      )}
      <div className="flex gap-2">
        {!isBlocked && (
          <button name="delete" className="button button-danger" disabled={pending}>
            Delete
          </button>
        )}
        <a href={cancelHref} className="button">
          Cancel
        </a>
      </div>
    </form>
  );
}
