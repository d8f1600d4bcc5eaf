import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { withoutNextBasePath } from "../../lib/engine/urls";

/** A link to another state of the same list, which JavaScript follows without reloading the page. */
export function ListLink({ href, ...props }: ComponentProps<typeof Link> & { href: string }): ReactNode {
  return <Link prefetch={false} href={withoutNextBasePath(href)} {...props} />;
}
