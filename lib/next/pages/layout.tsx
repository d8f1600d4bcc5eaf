import { unstable_rethrow } from "next/navigation";
import type { ReactNode } from "react";
import { SettingsProvider } from "../../../components/shell/settings";
import { Shell } from "../../../components/shell/shell";
import { ADMINISTRATOR, mayOpen } from "../../engine/access/rules";
import type { AdminContext } from "../../engine/admin";
import type { SidebarEntry } from "../../engine/declarations/sidebar";
import { drawingOf } from "../../engine/icons";
import { limits } from "../../engine/limits";
import { mayUseTrash } from "../../engine/trash/trash";
import type { Mount } from "../mount";
import { jobsPath } from "./jobs";
import { postTo, type ServerActions } from "./page-request";

interface Props {
  mount: Mount;
  children: ReactNode;
}

/** Staple's styles reach only what is inside this. */
export function Provider({ mount, className, children }: Props & { className?: string }): ReactNode {
  const { admin, brand, components } = mount;
  const { requestBytes, uploadBytes, pageSize } = limits;
  return (
    <div className={className ? `staple ${className}` : "staple"}>
      <SettingsProvider
        urls={admin.urls}
        brand={brand}
        components={components}
        limits={{ requestBytes, uploadBytes, pageSize }}
      >
        {children}
      </SettingsProvider>
    </div>
  );
}

/** Fills the window. Inside a host application's root layout, the styles hide all that is around it. */
export function Frame(props: Props): ReactNode {
  return <Provider {...props} className="staple-frame" />;
}

/** Each page checks the session itself, since some have something to show without it. */
export async function AdminLayout({
  mount,
  actions,
  children,
}: Props & { actions: ServerActions }): Promise<ReactNode> {
  const context = await contextIfAny(mount);
  const hasSignOut = !mount.currentUser || mount.signOut;
  return (
    <Frame mount={mount}>
      {context ? (
        <Shell
          links={sidebarFor(context)}
          hasTrash={mayUseTrash(context)}
          userName={context.user.name}
          signOut={hasSignOut ? postTo({ actions }, "signOut") : undefined}
        >
          {children}
        </Shell>
      ) : (
        children
      )}
    </Frame>
  );
}

/** Null also if the user cannot be looked up. The page then says why. */
export function contextIfAny(mount: Mount): Promise<AdminContext | null> {
  return mount.currentContext().catch((error: unknown) => {
    unstable_rethrow(error);
    return null;
  });
}

function sidebarFor(context: AdminContext): SidebarEntry[] {
  const { admin, user } = context;
  const resources = [...admin.resources.values()].filter(({ model }) => mayOpen(context, model));
  const own = admin.sidebar.filter(({ roles }) => [ADMINISTRATOR, ...roles].includes(user.role));
  const href = jobsPath(admin);
  const label = href.endsWith("/jobs") ? "Jobs" : "Background jobs";
  return [
    ...resources.map(({ path, plural, group, drawing }) => ({ href: path, label: plural, group, drawing })),
    ...own.map(({ roles: _roles, ...entry }) => entry),
    ...(user.role === ADMINISTRATOR ? [{ href, label, group: "Settings", drawing: drawingOf("timer") }] : []),
  ];
}
