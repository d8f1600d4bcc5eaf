import Link, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { withoutNextBasePath } from "../../lib/engine/urls";
import { LoadingBar } from "../ui/loading-bar";

/** A link to another state of the same list. Unlike a link to another page, it leaves the focus where it is. */
export function ListLink({
  href,
  children,
  ...props
}: ComponentProps<typeof Link> & { href: string }): ReactNode {
  return (
    <Link prefetch={false} href={withoutNextBasePath(href)} {...props}>
      {children}
      <Status />
    </Link>
  );
}

function Status(): ReactNode {
  return <LoadingBar isShown={useLinkStatus().pending} />;
}
