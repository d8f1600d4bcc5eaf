import { Refusal } from "./refusal";
import { nextBasePath, type Urls } from "./urls";

/** With no base path, Staple has the site to itself: pages are below /admin, and the rest at the top. */
export function urlsFor(basePath?: string): Urls {
  if (basePath === undefined) return { home: `${nextBasePath()}/admin`, root: nextBasePath() };
  checkBasePath(basePath);
  return { home: nextBasePath() + basePath, root: nextBasePath() + basePath };
}

export function checkBasePath(basePath: string): void {
  if (!/^(\/[\w~-][\w.~-]*)+$/.test(basePath))
    throw new Refusal(
      `basePath must be a path such as "/admin", with no slash at its end. It is "${basePath}".`,
    );
}
