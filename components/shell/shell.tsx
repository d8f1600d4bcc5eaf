"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useMemo } from "react";
import type { SidebarEntry } from "../../lib/engine/declarations/sidebar";
import { groupBy } from "../../lib/engine/group-by";
import { isWithin, nextBasePath } from "../../lib/engine/urls";
import { type Packed, unpack } from "../../lib/web/packed";
import { Avatar } from "../ui/avatar";
import { Drawing } from "../ui/create-icon";
import { HiddenFields } from "../ui/hidden-fields";
import { LoadingBar } from "../ui/loading-bar";
import { SidebarUser } from "./current-user";
import { forgetAllTyping } from "./kept-typing";
import { KeysButton } from "./keys-button";
import type { Shortcut } from "./keys-dialog";
import { Logo } from "./logo";
import { useSettings } from "./settings";
import { ChevronRight, LogOut, Menu, Trash2 } from "./shell-icons";
import { LINK, SidebarLink } from "./sidebar-link";
import { useTranslator } from "./translations";
import { usePageRouter } from "./use-page-router";

interface Navigation {
  links: SidebarEntry<string>[];
  resourcePaths: string[];
  /** The pages that need no session, and have no sidebar. */
  publicPaths: string[];
  hasTrash: boolean;
  shortcuts: Shortcut<string>[];
}

interface Props {
  packed: Packed<Navigation>;
  /** See `SidebarUser`. */
  user: string;
  userName: string;
  /** What plugins show above the resources. */
  parts: ReactNode;
  signOut?: { action: () => Promise<void>; hidden: Record<string, string> };
  children: ReactNode;
}

/** With more links than this, only the group that holds the current page is open. */
const MOST_UNFOLDED = 20;

function scrollTo(link: HTMLElement | null): void {
  const nav = link?.closest("nav");
  // scrollIntoView would also move the starting point of the Tab key.
  if (link && nav) nav.scrollTop = link.offsetTop - nav.clientHeight / 2;
}

export function Shell({ packed, user, userName, parts, signOut, children }: Props): ReactNode {
  const { links, resourcePaths, publicPaths, hasTrash, shortcuts } = useMemo(() => unpack(packed), [packed]);
  const t = useTranslator();
  const { urls, brand } = useSettings();
  const pathname = nextBasePath() + usePathname();
  const current = (isHere: boolean): "page" | undefined => (isHere ? "page" : undefined);
  const { visit, isLoading } = usePageRouter(resourcePaths);
  const isCurrent = ({ href, otherHref = href }: SidebarEntry<string>): boolean =>
    isWithin(pathname, href) || isWithin(pathname, otherHref);
  const isLong = links.length > MOST_UNFOLDED;
  // With a base path, these pages are inside this layout.
  if (publicPaths.includes(pathname)) return children;
  return (
    <div className="md:ps-sidebar print:ps-0">
      <header className="bg-surface md:w-sidebar flex border-b max-md:items-center max-md:justify-between md:fixed md:inset-y-0 md:start-0 md:flex-col md:border-e md:border-b-0 print:hidden">
        <a href="#main" className="button fixed top-2 start-2 z-30 not-focus:sr-only not-focus:min-h-0">
          {t("Skip to content")}
        </a>
        <a
          href={urls.home}
          className="m-3 flex items-center gap-2 rounded-md px-2 py-1 text-base font-semibold tracking-tight"
        >
          <Logo className="size-6" /> {brand.name}
        </a>
        <button popoverTarget="navigation" className="button button-quiet me-2 md:hidden">
          <Menu /> {t("Menu")}
        </button>
        <div
          id="navigation"
          popover="auto"
          className="bg-surface text-ink max-md:shadow-menu h-dvh w-64 flex-col open:flex max-md:ms-auto max-md:pt-3 backdrop:bg-black/40 md:static md:flex md:h-auto md:min-h-0 md:w-auto md:flex-1 md:open:ms-0 md:open:h-dvh md:open:w-sidebar"
        >
          <nav aria-label={t("Main")} className="flex-1 space-y-4 overflow-y-auto px-3 py-1">
            <div className="space-y-0.5 empty:hidden">{parts}</div>
            {[...groupBy(links, ({ group }) => group)].map(([group, items]) => {
              const anchors = items.map((item) => (
                <a
                  key={item.href}
                  ref={isLong && isCurrent(item) ? scrollTo : undefined}
                  href={item.href}
                  className={LINK}
                  aria-current={current(isCurrent(item))}
                >
                  <Drawing markup={item.drawing} /> {item.label}
                </a>
              ));
              return group && isLong ? (
                <details
                  key={group}
                  open={items.some(isCurrent)}
                  className="group mb-0.5 space-y-0.5 open:mb-3"
                >
                  <summary className={LINK}>
                    <ChevronRight className="group-open:turned" /> {group}
                  </summary>
                  <div className="space-y-0.5 ps-3">{anchors}</div>
                </details>
              ) : (
                <div key={group ?? ""} className="space-y-0.5">
                  {group && <p className="text-muted px-2 pb-1 text-xs">{group}</p>}
                  {anchors}
                </div>
              );
            })}
            <div className="space-y-0.5">
              {hasTrash && (
                <SidebarLink href={`${urls.home}/trash`}>
                  <Trash2 /> {t("Trash")}
                </SidebarLink>
              )}
              <KeysButton className={LINK} shortcuts={shortcuts} />
            </div>
          </nav>
          <form
            action={signOut?.action}
            onSubmit={forgetAllTyping}
            className="flex items-center gap-2 border-t px-4 py-2"
          >
            <a
              href={`${urls.home}/account`}
              title={t("Your account")}
              className="option -ms-2 min-w-0 flex-1 font-medium"
            >
              <Avatar name={userName} />
              <span className="truncate">{userName}</span>
            </a>
            {signOut && (
              <>
                <HiddenFields values={signOut.hidden} />
                <button
                  className="button button-quiet button-icon"
                  title={t("Sign out")}
                  aria-label={t("Sign out")}
                >
                  <LogOut />
                </button>
              </>
            )}
          </form>
        </div>
      </header>
      <LoadingBar isShown={isLoading} />
      {/* With the key, a page starts afresh even if it is the same page as the last. */}
      <main key={visit} id="main" className="px-4 pt-5 md:px-8 md:pt-6">
        <SidebarUser value={user}>{children}</SidebarUser>
      </main>
    </div>
  );
}
