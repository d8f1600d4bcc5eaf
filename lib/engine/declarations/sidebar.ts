import { checkRole } from "../access/check-access";
import type { Catalog } from "../catalog";
import type { Translatable } from "../i18n/translatable";
import { drawingOf, type IconName } from "../icons";
import { checkOptions } from "../options/check-options";
import { OPTIONS } from "../options/options";
import { Refusal } from "../refusal";
import { withNextBasePath } from "../urls";
import type { RoleName } from "../user";

/** An entry in the sidebar for a page of your own. The page must still check who may open it. */
export interface SidebarLink {
  /** The entry's text. */
  label: Translatable;
  /** The path of the page. */
  href: string;
  /** The name of a Lucide icon. */
  icon?: IconName;
  /** The heading that it is listed under. */
  group?: Translatable;
  /** Who sees the entry, besides administrators. */
  roles?: RoleName[];
}

export interface SidebarEntry<Label = Translatable> {
  label: Label;
  href: string;
  /** The entry is also the current one on these pages. */
  otherHref?: string;
  group?: Label;
  /** The inside of an `<svg>`. */
  drawing: string;
}

export function compileSidebarLink(catalog: Catalog, link: SidebarLink): SidebarEntry & { roles: string[] } {
  checkOptions(link, OPTIONS.sidebar);
  const { label, href, group, icon = "file", roles = [] } = link;
  if (!label || !href) throw new Refusal("Give each entry a label and an href.");
  for (const role of roles) checkRole(catalog, role);
  return { label, href: withNextBasePath(href), group, drawing: drawingOf(icon), roles };
}
