import { unstable_rethrow } from "next/navigation";
import type { ReactNode } from "react";
import { Missing } from "@/components/shell/missing";
import { Unavailable } from "@/components/shell/unavailable";
import { Forbidden } from "@/lib/engine/access/authorize";
import type { Context } from "@/lib/engine/context";
import { NotFound } from "@/lib/engine/refusal";
import { requireContext } from "@/lib/web/request-context";
import { setStatus } from "@/lib/web/response-status";

/** A page for signed-in users. */
export function adminPage<Props>(
  render: (context: Context, props: Props) => Promise<ReactNode>,
): (props: Props) => Promise<ReactNode> {
  return async function AdminPage(props) {
    try {
      return await render(await requireContext(), props);
    } catch (error) {
      return failurePage(error);
    }
  };
}

export function failurePage(error: unknown): ReactNode {
  unstable_rethrow(error);
  // What is missing and what is forbidden look the same.
  if (error instanceof NotFound || error instanceof Forbidden) {
    setStatus(404);
    return <Missing />;
  }
  console.error(error);
  setStatus(503);
  return <Unavailable />;
}
