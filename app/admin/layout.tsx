import type { ReactNode } from "react";
import { Shell } from "@/components/shell/shell";
import { mayOpen } from "@/lib/engine/access/rules";
import { mayUseTrash } from "@/lib/engine/trash/trash";
import { currentContext } from "@/lib/web/request-context";
import { signOutAction } from "../sign-in/actions";

/** Each page checks the session itself, since one of them has something to show without it. */
export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const context = await currentContext().catch(() => null);
  if (!context) return <main className="px-4 pt-8">{children}</main>;
  const links = [...context.admin.resources.values()]
    .filter(({ model }) => mayOpen(context, model))
    .map(({ path, plural, group, icon }) => ({ href: path, label: plural, group, icon }));
  return (
    <Shell links={links} hasTrash={mayUseTrash(context)} userName={context.user.name} signOut={signOutAction}>
      {children}
    </Shell>
  );
}
