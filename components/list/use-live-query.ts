import { useRouter } from "next/navigation";
import { type ComponentProps, type KeyboardEvent, useLayoutEffect, useRef, useTransition } from "react";
import { withQuery } from "../../lib/engine/lists/list-url";
import type { ListView } from "../../lib/engine/lists/view";
import { withoutNextBasePath } from "../../lib/engine/urls";
import { isComposing } from "../ui/is-composing";
import { useListHost } from "./list-host";

const TYPING_PAUSE = 250;

interface LiveQuery {
  form: ComponentProps<"form">;
  searchBox: ComponentProps<"input">;
}

/** What the user has asked of the rows of a search that has not been answered yet. */
interface EarlyKeys {
  row: number;
  opens: boolean;
}

/**
 * Makes a GET form apply itself as it is changed, and follow the URL when something else changes that. The down arrow
 * leads from its search box to the first row that matches.
 */
export function useLiveQuery(view: ListView): LiveQuery {
  const router = useRouter();
  const host = useListHost();
  const ref = useRef<HTMLFormElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout> | null>(null);
  const requested = useRef<string | null>(null);
  const applied = useRef(view);
  const early = useRef<EarlyKeys | null>(null);
  const [pending, startTransition] = useTransition();

  function apply(form: HTMLFormElement, navigate: "push" | "replace"): void {
    clearTimeout(timer.current ?? undefined);
    timer.current = null;
    const url = withQuery(view.path, tidyQuery(new FormData(form), view, host?.toolbar.hidden));
    requested.current = url;
    startTransition(() =>
      host ? host.show(host.hrefOf(url)) : router[navigate](withoutNextBasePath(url), { scroll: false }),
    );
  }

  // A passive effect could run after the next tick of a box, and would undo it.
  useLayoutEffect(() => {
    if (pending || timer.current) return;
    // Reset only if something else changed the URL. On the first render, the form may hold text typed before hydration.
    const isOwnNavigation = requested.current === null || requested.current === (view.returnUrl ?? view.path);
    // After a request that has failed, the view is the old one, and what was typed stays.
    if (!isOwnNavigation && view !== applied.current) ref.current?.reset();
    applied.current = view;
    requested.current = view.returnUrl ?? view.path;
    const keys = early.current;
    early.current = null;
    if (keys) enterRows(keys, host?.id);
  }, [view, pending, host?.id]);

  function onSearchKey(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: box } = event;
    if (isComposing(event)) return;
    if (key === "Enter" && early.current) {
      event.preventDefault();
      early.current.opens = true;
    }
    if (key !== "ArrowDown") return;
    event.preventDefault();
    if (early.current) return void early.current.row++;
    const isSent = !timer.current && (pending || box.value.trim() === view.search?.trim());
    if (isSent && !pending) return enterRows({ row: 0, opens: false }, host?.id);
    early.current = { row: 0, opens: false };
    if (!isSent && box.form) apply(box.form, "replace");
  }

  const forgetEarlyKeys = (): void => void (early.current = null);
  const form: LiveQuery["form"] = {
    ref,
    "aria-busy": pending,
    onSubmit(event) {
      event.preventDefault();
      apply(event.currentTarget, "push");
    },
    onInput({ currentTarget: form, target }) {
      const { name, type } = target as HTMLInputElement;
      if (name === "" || name === "find") return;
      if (type === "checkbox" || type === "select-one") return apply(form, "push");
      clearTimeout(timer.current ?? undefined);
      timer.current = setTimeout(() => apply(form, "replace"), TYPING_PAUSE);
    },
  };
  return { form, searchBox: { onKeyDown: onSearchKey, onInput: forgetEarlyKeys, onBlur: forgetEarlyKeys } };
}

function enterRows({ row, opens }: EarlyKeys, listId = ""): void {
  const links = [
    ...(document.getElementById(listId) ?? document).querySelectorAll<HTMLElement>("[data-record]"),
  ];
  const link = links[row] ?? links.at(-1);
  link?.focus();
  // A click inside React's commit would not reach the handlers of the page.
  if (opens) queueMicrotask(() => link?.click());
}

/** Drops the parameters that are empty or have their default. */
function tidyQuery(data: FormData, { display }: ListView, ignored = {}): URLSearchParams {
  const query = new URLSearchParams(
    [...data].flatMap(([name, value]) =>
      typeof value === "string" && value && name !== "find" && !(name in ignored) ? [[name, value]] : [],
    ),
  );
  // A column that was added can be sorted by only while it is shown.
  for (const { name, isAdded } of display.columns)
    if (isAdded && !query.has("columns", name))
      for (const sign of ["", "-"]) query.delete("sort", sign + name);
  for (const [name, usual] of Object.entries({ sort: "", ...display.defaults })) {
    const value = query.getAll(name).join();
    if (value === usual || value === "") query.delete(name);
    else query.set(name, value);
  }
  return query;
}
