import { type RefObject, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { type BuilderAnswer, type BuilderView, INTENT } from "../builder/view";

export interface Builder {
  view?: BuilderView;
  /** Put it on the element around the builder's inputs, inside any form. */
  ref: RefObject<HTMLFieldSetElement | null>;
  /** Sends all that is typed to the server, which answers with the rows after this intent. */
  send(intent: string): void;
  isBusy: boolean;
  /** Set if the last request failed. It is empty unless the server said why. */
  failure?: string;
}

interface Options {
  /** The URL of the builder's route. */
  source: string;
  /** The first view, or else the query that loads it. */
  start: BuilderView | URLSearchParams;
  onApply(where: string): void;
}

export function useBuilder({ source, start, onApply }: Options): Builder {
  const ref = useRef<HTMLFieldSetElement>(null);
  const [view, setView] = useState("root" in start ? start : undefined);
  const [waiting, setWaiting] = useState(0);
  const [failure, setFailure] = useState<string>();
  const queue = useRef<Promise<void>>(null);
  const latest = useRef(onApply);
  useEffect(() => void (latest.current = onApply));

  // One at a time, since each request must hold the rows that the last one gave.
  function request(query: () => URLSearchParams, movesFocus: boolean): void {
    async function run(): Promise<void> {
      const answer = await ask(`${source}?${query()}`).catch(() => "");
      flushSync(() => {
        setWaiting((count) => count - 1);
        setFailure(typeof answer === "string" ? answer : undefined);
        if (typeof answer !== "string" && answer.view) setView(answer.view);
      });
      if (typeof answer === "string") return;
      if (answer.where !== undefined) latest.current(answer.where);
      else if (movesFocus) moveFocus(ref.current);
    }
    setWaiting((count) => count + 1);
    queue.current = (queue.current ?? Promise.resolve()).then(run);
  }

  useEffect(() => {
    if (!queue.current && start instanceof URLSearchParams) request(() => start, true);
  });

  function send(intent: string): void {
    const prefix = view?.prefix ?? "";
    const inputs = (): URLSearchParams => {
      const all = [...new FormData(ref.current?.form ?? undefined)] as [string, string][];
      return new URLSearchParams([
        ...all.filter(([name]) => name.startsWith(prefix)),
        [prefix + INTENT, intent],
      ]);
    };
    request(inputs, !intent.startsWith("find"));
  }
  return { view, ref, send, isBusy: waiting > 0, failure };
}

/** The answer, or why the server refused. */
async function ask(url: string): Promise<BuilderAnswer | string> {
  const response = await fetch(url);
  if (response.ok) return response.json() as Promise<BuilderAnswer>;
  return response.headers.get("Content-Type")?.startsWith("text/plain") ? response.text() : "";
}

/** The first control that is shown, in what the view has marked. A menu that the view wants open is opened. */
function moveFocus(root: HTMLElement | null): void {
  const marked = root?.querySelector("[data-focus]");
  const menu = marked?.querySelector<HTMLDetailsElement>("details[data-opens]");
  if (menu?.checkVisibility()) menu.open = true;
  const controls = [marked, marked?.parentElement].flatMap((part) => [
    ...(part?.querySelectorAll<HTMLElement>("input, select, summary, button") ?? []),
  ]);
  const shown = controls.filter((control) => control.checkVisibility());
  (shown.find((control) => control !== menu?.firstElementChild) ?? shown[0])?.focus();
}
