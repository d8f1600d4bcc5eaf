"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useOptimistic, useRef, useTransition } from "react";
import { UNTIDY, withQuery } from "../../../engine/lists/list-url";
import { withoutNextBasePath } from "../../../engine/urls";

export interface Select {
  /** Its parameter. Several may share one. */
  name: string;
  id: string;
  label: string;
  hidesLabel?: boolean;
  value: string;
  options: { label?: string; choices: { value: string; label: string }[] }[];
}

export interface Props {
  path: string;
  label: string;
  /** The rest of the list's URL. */
  kept: [string, string][];
  /** Keeps the form on the page while nothing is chosen in it. */
  opener: [string, string];
  selects: Select[];
  takesFocus: boolean;
  children: ReactNode;
}

/** A form for some of a list's parameters. With JavaScript, each choice applies at once. */
export function Selects({ path, label, kept, opener, selects, takesFocus, children }: Props): ReactNode {
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const [isPending, startTransition] = useTransition();
  const [values, setValues] = useOptimistic(Object.fromEntries(selects.map(({ id, value }) => [id, value])));
  useEffect(() => void (takesFocus && form.current?.querySelector("select")?.focus()), [takesFocus]);

  function apply(changed: Record<string, string>): void {
    const query = new URLSearchParams(kept);
    for (const { id, name } of selects)
      if (changed[id]) query.set(name, [...query.getAll(name), changed[id]].join());
    if (query.size === kept.length) query.set(...opener);
    startTransition(() => {
      setValues(changed);
      router.push(withoutNextBasePath(withQuery(path, query)), { scroll: false });
    });
  }

  return (
    <form ref={form} action={path} aria-label={label} autoComplete="off" className="card group-controls">
      {isPending && <span className="loading-bar" />}
      {[...kept, [UNTIDY, ""]].map(([name, value], at) => (
        <input key={at} type="hidden" name={name} value={value} />
      ))}
      {selects.map(({ id, name, label: text, hidesLabel, options }) => (
        <div key={id}>
          <label htmlFor={id} className={hidesLabel ? "sr-only" : undefined}>
            {text}
          </label>
          <select
            id={id}
            name={name}
            value={values[id] ?? ""}
            data-empty={(hidesLabel && !values[id]) || undefined}
            className="control"
            onChange={({ target }) => apply({ ...values, [id]: target.value })}
          >
            {options.map(({ label: heading, choices }, at) => {
              const items = choices.map((choice) => (
                <option key={choice.value} value={choice.value}>
                  {choice.label}
                </option>
              ));
              return heading ? (
                <optgroup key={at} label={heading}>
                  {items}
                </optgroup>
              ) : (
                items
              );
            })}
          </select>
        </div>
      ))}
      {children}
    </form>
  );
}
