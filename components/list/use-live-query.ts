import { useRouter } from "next/navigation";
import { type ComponentProps, useLayoutEffect, useRef, useTransition } from "react";
import { addressOf } from "../../lib/engine/lists/list-address";
import type { ListView } from "../../lib/engine/lists/view";
import { withoutNextBasePath } from "../../lib/engine/urls";

const TYPING_PAUSE = 250;

/** Makes a GET form apply itself as it is changed, and follow the address when something else changes that. */
export function useLiveQuery(view: ListView): ComponentProps<"form"> {
  const router = useRouter();
  const ref = useRef<HTMLFormElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout> | null>(null);
  const requested = useRef<string | null>(null);
  const [pending, startTransition] = useTransition();

  function apply(form: HTMLFormElement, navigate: "push" | "replace"): void {
    clearTimeout(timer.current ?? undefined);
    timer.current = null;
    const address = addressOf(view.path, tidyQuery(new FormData(form), view));
    requested.current = address;
    startTransition(() => router[navigate](withoutNextBasePath(address), { scroll: false }));
  }

  // A passive effect could run after the next tick of a box, and would undo it.
  useLayoutEffect(() => {
    if (pending || timer.current) return;
    // The form already shows what it asked for, and on arrival it may hold what was typed early.
    const isOwnDoing = requested.current === null || requested.current === (view.returnUrl ?? view.path);
    if (!isOwnDoing) ref.current?.reset();
    requested.current = view.returnUrl ?? view.path;
  }, [view, pending]);

  return {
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
}

/** Without what is empty or as it would be anyway. */
function tidyQuery(data: FormData, { display }: ListView): URLSearchParams {
  const query = new URLSearchParams(
    [...data].flatMap(([name, value]) =>
      typeof value === "string" && value && name !== "find" ? [[name, value]] : [],
    ),
  );
  for (const [name, usual] of Object.entries({ sort: "", ...display.defaults })) {
    const value = query.getAll(name).join();
    if (value === usual || value === "") query.delete(name);
    else query.set(name, value);
  }
  return query;
}
