import type { ReactNode } from "react";
import { SettingsProvider } from "../../../components/shell/settings";
import { Shell } from "../../../components/shell/shell";
import { ADMINISTRATOR, mayOpen } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import type { SidebarEntry } from "../../engine/declarations/sidebar";
import { translate, translator } from "../../engine/i18n/translate";
import { drawingOf } from "../../engine/icons";
import { limits } from "../../engine/limits";
import { withSharedReads } from "../../engine/model/shared-reads";
import { mayUseTrash } from "../../engine/trash/trash";
import type { User } from "../../engine/user";
import { requestTranslator } from "../../web/language";
import { pack } from "../../web/packed";
import { readPosted } from "../../web/posted";
import { sendable } from "../../web/serverless";
import { readTheme } from "../../web/theme";
import { BrandStyles } from "../brand";
import { contextIfAny, type Mount } from "../mount";
import { postTo, type ServerActions } from "../page-request";
import { isForRole, type WebPlugin } from "../plugin";
import { ownPagePath, PREFIX } from "./own-page-path";
import { renderParts } from "./parts";
import { publicPagesBelowHome } from "./public-paths";
import { type PagePart, Translations } from "./translations";

interface Props {
  mount: Mount;
  children: ReactNode;
}

async function rootAttributes(mount: Mount): Promise<Record<"lang" | "dir" | "data-theme", string>> {
  await contextIfAny(mount);
  const { code, direction } = (await requestTranslator()).language;
  return { lang: code, dir: direction, "data-theme": await readTheme() };
}

/** Next's pages for an error and for an unknown URL are inside this, and no other of Staple's parts. */
export async function Html({ mount, children }: Props): Promise<ReactNode> {
  return (
    <html {...await rootAttributes(mount)}>
      <BrandStyles admin={mount.admin} brand={mount.brand} />
      <Translations mount={mount} parts={["error"]}>
        {children}
      </Translations>
    </html>
  );
}

/** Staple's styles reach only what is inside this. */
export async function Provider({
  mount,
  className,
  parts = [],
  children,
}: Props & { className?: string; parts?: PagePart[] }): Promise<ReactNode> {
  const { admin, brand, components } = mount;
  const { requestBytes, uploadBytes, pageSize } = limits;
  const plugins = (await mount.plugins()).toReversed();
  return (
    <div className={className ? `staple ${className}` : "staple"} {...await rootAttributes(mount)}>
      <BrandStyles admin={admin} brand={brand} />
      <SettingsProvider
        urls={admin.urls}
        brand={brand}
        components={components}
        sections={Object.assign({}, ...plugins.map(({ sections }) => sections))}
        inputs={Object.assign({}, ...plugins.map(({ inputs }) => inputs))}
        formParts={Object.assign({}, ...plugins.map(({ formParts }) => formParts))}
        titleParts={Object.assign({}, ...plugins.map(({ titleParts }) => titleParts))}
        listControls={Object.assign({}, ...plugins.map(({ listControls }) => listControls))}
        listLayouts={Object.assign({}, ...plugins.map(({ listLayouts }) => listLayouts))}
        userId={(await contextIfAny(mount))?.user.id}
        limits={{ requestBytes: sendable(requestBytes), uploadBytes, pageSize }}
        posted={await readPosted()}
      >
        <Translations mount={mount} parts={["shell", ...parts]}>
          {children}
        </Translations>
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
  const plugins = await mount.plugins();
  const hasSignOut = !mount.currentUser || mount.signOut;
  return (
    <Frame mount={mount}>
      {context ? (
        <Shell
          packed={pack({
            links: sidebarFor(context, plugins),
            resourcePaths: [...context.admin.resources.values()]
              .filter(({ model }) => mayOpen(context, model))
              .map(({ path }) => path),
            publicPaths: [...(await publicPagesBelowHome(mount)).keys()].map(
              (name) => `${mount.admin.urls.home}/${name}`,
            ),
            hasTrash: mayUseTrash(context),
            shortcuts: plugins
              .flatMap(({ shortcuts = [] }) => shortcuts)
              .map((each) => ({ ...each, does: translate(each.does, context.user) })),
          })}
          user={sidebarUser(context.user)}
          userName={context.user.name}
          parts={await withSharedReads(context, () => renderParts(mount, "sidebar", context))}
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

export function sidebarUser({ id, role, language, name, scope }: User): string {
  return [id, role, language, name, scope].join(" ");
}

function sidebarFor(context: Context, plugins: WebPlugin[]): SidebarEntry<string>[] {
  const { admin, user } = context;
  const resources = [...admin.resources.values()].filter(({ model }) => mayOpen(context, model));
  const own = admin.sidebar.filter(({ roles }) => [ADMINISTRATOR, ...roles].includes(user.role));
  const ofPlugins = plugins.flatMap(({ pages = {} }) =>
    Object.entries(pages).flatMap(([name, page]) => {
      if (!page.sidebar || !isForRole(page, user)) return [];
      const { icon, group, otherLabel } = page.sidebar;
      const href = ownPagePath(admin, name);
      const label = (href.endsWith(PREFIX + name) && otherLabel) || (page.title ?? name);
      return { href, label, group, drawing: drawingOf(icon) };
    }),
  );
  const t = translator(user);
  return [
    ...resources.flatMap(({ path, plural, group, drawing, sidebar }) =>
      sidebar === false ? [] : { href: path, label: plural, group, drawing, ...sidebar },
    ),
    ...own.map(({ roles: _roles, ...entry }) => entry),
    ...ofPlugins,
  ].map((entry) => ({ ...entry, label: t.text(entry.label), group: entry.group && t.text(entry.group) }));
}
