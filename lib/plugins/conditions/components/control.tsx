import { type MouseEvent, type ReactNode, useRef, useState } from "react";
import type { ControlProps } from "../../../../components/list/layout-props";
import { useListHost } from "../../../../components/list/list-host";
import { ListLink } from "../../../../components/list/list-link";
import { Drawing } from "../../../../components/ui/create-icon";
import { X } from "../../../../components/ui/icons";
import { withReturnUrl } from "../../../engine/return-url";
import type { ControlView } from "../extension";
import { BUILDER_PAGE, WHERE, withWhere } from "../list-url";
import { BuilderForm } from "./lazy";

/** The toolbar's button and the sentence. Both lead to the builder's page, and with JavaScript open it in place. */
export function ConditionsControl({ view, resource, data: given }: ControlProps): ReactNode {
  const data = given as ControlView;
  const host = useListHost();
  const button = useRef<HTMLAnchorElement>(null);
  const where = view.added[WHERE] ?? "";
  // It closes by itself once the list has other conditions.
  const [openFor, setOpenFor] = useState<string | null>(null);
  if (openFor !== null && openFor !== where) setOpenFor(null);
  const own = view.returnUrl ?? view.path;
  const listUrl = host
    ? `${host.toolbar.action}?${new URLSearchParams(host.toolbar.hidden)}&${own.split("?")[1] ?? ""}`
    : own;
  const opener = {
    href: withReturnUrl(`${view.path}/${BUILDER_PAGE}`, listUrl),
    onClick(event: MouseEvent): void {
      event.preventDefault();
      setOpenFor(where);
      document
        .getElementById(`conditions${host?.id ?? ""}`)
        ?.querySelector("summary")
        ?.focus();
    },
  };
  function close(): void {
    setOpenFor(null);
    button.current?.focus();
  }
  return (
    <>
      <a ref={button} className="button" aria-expanded={openFor !== null || undefined} {...opener}>
        <Drawing markup={data.drawing} className="text-muted" /> {data.label}
      </a>
      {openFor !== null ? (
        <div id={`conditions${host?.id ?? ""}`} className="order-last basis-full min-w-0">
          <BuilderForm
            resource={resource}
            path={view.path}
            listUrl={own}
            inPlace={{ where, close, button, href: opener.href }}
          />
        </div>
      ) : (
        data.sentence && (
          <span data-tone="accent" className="conditions-sentence">
            <a title={data.sentence.editLabel} {...opener}>
              {data.sentence.text}
            </a>
            <ListLink href={withWhere(own, "")} scroll={false} aria-label={data.sentence.removeLabel}>
              <X className="size-3.5" />
            </ListLink>
          </span>
        )
      )}
    </>
  );
}
