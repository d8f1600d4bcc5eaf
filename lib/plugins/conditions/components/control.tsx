// Every list loads this, and the bundler copies whatever it imports into its chunk. So it imports next to nothing.
import { type MouseEvent, type ReactNode, useRef, useState } from "react";
import type { ControlProps } from "../../../../components/list/layout-props";
import { useListHost } from "../../../../components/list/list-host";
import type { ControlView } from "../extension";
import { BuilderForm, Sentence } from "./lazy";

/** The toolbar's button, and the sentence. Both lead to the builder's page, and with JavaScript open it in place. */
export function ConditionsControl({ view, resource, data }: ControlProps): ReactNode {
  const { label, drawing, page, where, sentence } = data as ControlView;
  const host = useListHost();
  const button = useRef<HTMLAnchorElement>(null);
  // It closes by itself once the list has other conditions.
  const [openFor, setOpenFor] = useState<string | null>(null);
  const isOpen = openFor === where;
  if (openFor !== null && !isOpen) setOpenFor(null);
  const listUrl = view.returnUrl ?? view.path;
  const back = host
    ? `${host.toolbar.action}?${new URLSearchParams(host.toolbar.hidden)}&${listUrl.split("?")[1] ?? ""}`
    : listUrl;
  const href = view.path + page + encodeURIComponent(back);
  const opener = { href, onClick: (event: MouseEvent) => (event.preventDefault(), setOpenFor(where)) };
  const close = (): void => (setOpenFor(null), button.current?.focus());
  return (
    <>
      <a ref={button} className="button" aria-expanded={isOpen || undefined} {...opener}>
        <svg
          viewBox="0 0 24 24"
          className="icon text-muted"
          aria-hidden
          dangerouslySetInnerHTML={{ __html: drawing }}
        />
        {label}
      </a>
      <div className="conditions-place">
        {isOpen ? (
          <BuilderForm
            resource={resource}
            path={view.path}
            listUrl={listUrl}
            inPlace={{ where, close, button, href }}
          />
        ) : (
          sentence && <Sentence {...sentence} opener={opener} listUrl={listUrl} />
        )}
      </div>
    </>
  );
}
