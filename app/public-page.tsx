import { unstable_rethrow } from "next/navigation";
import type { ReactNode } from "react";
import { Standalone } from "@/components/shell/standalone";
import { Unavailable } from "@/components/shell/unavailable";
import { logError } from "@/lib/logging/log";
import { setStatus } from "@/lib/web/response-status";

/** A page that needs no session. It shows its own failure, since an error boundary needs JavaScript. */
export function publicPage<Props>(
  render: (props: Props) => Promise<ReactNode>,
): (props: Props) => Promise<ReactNode> {
  return async function PublicPage(props) {
    try {
      return await render(props);
    } catch (error) {
      unstable_rethrow(error);
      logError("A page failed.", error);
      setStatus(503);
      return (
        <Standalone>
          <Unavailable />
        </Standalone>
      );
    }
  };
}
