"use client";

import { type ReactNode, useActionState } from "react";
import { Notice } from "../ui/notice";

export type ShownOnce = { secret?: string; refusal?: string } | null;

interface Props {
  action: (previous: ShownOnce, data: FormData) => Promise<ShownOnce>;
  button: string;
  /** What the secret is called. */
  label: string;
  children: ReactNode;
}

/** A form whose result is stored only as a hash, and so can be shown only now. */
export function SecretMaker({ action, button, label, children }: Props): ReactNode {
  const [result, submit, pending] = useActionState(action, null);
  return (
    <form action={submit} className="flex flex-col gap-4">
      {children}
      {result?.refusal && <Notice tone="danger">{result.refusal}</Notice>}
      {result?.secret && (
        <Notice tone="success">
          <p>Copy it now. It cannot be shown again.</p>
          <input
            key={result.secret}
            readOnly
            autoFocus
            aria-label={label}
            value={result.secret}
            className="control text-ink font-mono"
            onFocus={({ target }) => target.select()}
          />
        </Notice>
      )}
      <button className={`button self-start ${result?.secret ? "" : "button-primary"}`} disabled={pending}>
        {button}
      </button>
    </form>
  );
}
