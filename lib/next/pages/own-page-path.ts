import type { Admin } from "../../engine/admin";

/** An application that has a resource or a page of this name keeps the address. */
export function ownPagePath(
  { urls, resources, sidebar }: Admin,
  name: "jobs" | "mail" | "notifications",
): string {
  const usual = `${urls.home}/${name}`;
  return resources.has(name) || sidebar.some(({ href }) => href === usual)
    ? `${urls.home}/staple-${name}`
    : usual;
}
