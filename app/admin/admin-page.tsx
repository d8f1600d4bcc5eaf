import { headers } from "next/headers";
import { unstable_rethrow } from "next/navigation";
import type { ReactNode } from "react";
import { Rescue } from "@/components/form/rescue";
import { Missing } from "@/components/shell/missing";
import { NoAccess } from "@/components/shell/no-access";
import { Unavailable } from "@/components/shell/unavailable";
import { isUnreachable } from "@/lib/database/unreachable";
import type { Context } from "@/lib/engine/context";
import { Forbidden, NotFound, Refusal } from "@/lib/engine/refusal";
import { logError } from "@/lib/logging/log";
import type { FormAction } from "@/lib/web/answer";
import { METHOD_HEADER } from "@/lib/web/header-names";
import { requestAddress, requireContext } from "@/lib/web/request-context";
import { setStatus } from "@/lib/web/response-status";

/** A page for signed-in users. One that shows a form names the form's action. */
export function adminPage<Props>(
  render: (context: Context, props: Props) => Promise<ReactNode>,
  action?: FormAction,
): (props: Props) => Promise<ReactNode> {
  return async function AdminPage(props) {
    try {
      return await render(await requireContext(), props);
    } catch (error) {
      // After a post, the action's answer holds what was typed, and a redirect or an error page would lose it.
      const isAfterPost = (await headers()).get(METHOD_HEADER) === "POST";
      return action && isAfterPost ? (
        <Rescue action={action} address={await requestAddress()} isUnavailable={isUnreachable(error)} />
      ) : (
        failurePage(error)
      );
    }
  };
}

function failurePage(error: unknown): ReactNode {
  unstable_rethrow(error);
  if (error instanceof Forbidden) {
    setStatus(403);
    return <NoAccess reason={error.message} />;
  }
  // A record that is out of reach looks like one that does not exist.
  if (error instanceof NotFound) {
    setStatus(404);
    return <Missing />;
  }
  if (error instanceof Refusal) {
    setStatus(422);
    return <Unavailable reason={error.message} />;
  }
  logError("A page failed.", error);
  setStatus(503);
  return <Unavailable />;
}
