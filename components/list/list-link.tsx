import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** A link to another state of the same list, which JavaScript follows without reloading the page. */
export function ListLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link prefetch={false} {...props} />;
}
