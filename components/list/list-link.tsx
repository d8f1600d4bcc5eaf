import Link, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { withoutNextBasePath } from "../../lib/engine/urls";
import { LoadingBar } from "../ui/loading-bar";
import { useListHost } from "./list-host";

/** A link to another state of the same list. Unlike a link to another page, it leaves the focus where it is. */
export function ListLink({
  href,
  scroll,
  children,
  ...props
}: ComponentProps<"a"> & { href: string; scroll?: boolean }): ReactNode {
  const host = useListHost();
  return host ? (
    <a href={`${host.hrefOf(href)}#${host.id}`} {...props}>
      {children}
    </a>
  ) : (
    <Link prefetch={false} href={withoutNextBasePath(href)} scroll={scroll} {...props}>
      {children}
      <Status />
    </Link>
  );
}

function Status(): ReactNode {
  return <LoadingBar isShown={useLinkStatus().pending} />;
}
