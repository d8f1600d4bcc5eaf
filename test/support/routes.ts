/** Every page of the help desk. lib/next/routing.test.ts keeps this equal to the router's own tables. */
export const PAGES =
  `/ /contact /request /admin/notifications /admin/staple-notifications /sign-in /setup /join /admin /admin/search /admin/trash /admin/jobs /admin/staple-jobs /admin/account /admin/account/tokens
  /forgot-password /admin/account/two-factor /admin/account/passkeys /admin/users/two-factor /admin/users/[id]/security
  /admin/mail /admin/staple-mail /admin/webhooks /admin/[resource]/[id]/action /admin/[resource]/[id]/merge /admin/[resource]/_duplicates
  /admin/proposals /admin/proposals/edit /admin/undo /admin/staple-undo /admin/pins /admin/pins/new /admin/pins/edit
  /admin/organise /admin/log/[id] /admin/operations/[id] /admin/users/[id]/link /admin/[resource] /admin/[resource]/_conditions /admin/[resource]/bulk /admin/[resource]/import
  /admin/[resource]/import/refused /admin/[resource]/[id] /admin/[resource]/[id]/history /admin/[resource]/[id]/delete
  /admin/[resource]/[id]/related /admin/[resource]/[id]/neighbour /admin/[resource]/[id]/conversation`.split(
    /\s+/,
  );

/** The same for what is no page, as "METHOD:path". */
export const REQUESTS =
  `GET:/admin/[resource]/export GET:/api/health GET:/api/brand GET:/api/cron GET:/api/search GET:/api/notifications GET:/api/changes/[resource]/[since]
  POST:/api/presence/[resource]/[id] GET:/request/file GET:/api/files/[id] GET:/api/auth/signin/oidc GET:/api/auth/callback/oidc
  GET:/api/conditions/[resource] GET:/api/filters/[resource] GET:/api/tabs/[resource] GET:/api/totals/[resource]/[time] GET:/api/refused/[resource] GET:/api/v1/openapi.json GET:/api/v1/_proposals/[id] GET:/api/v1/[resource]
  POST:/api/mcp POST:/api/v1/[resource] GET:/api/v1/[resource]/[id] PATCH:/api/v1/[resource]/[id] DELETE:/api/v1/[resource]/[id]
  GET:/api/charts/[resource] GET:/api/storage POST:/api/storage POST:/api/storage/[id] GET:/api/storage/[id]/[name]
  GET:/api/related/[resource]/[id]/[relation] POST:/api/v1/[resource]/[id]/actions/[name]`.split(/\s+/);

export const ROUTES = [...new Set([...PAGES, ...REQUESTS.map((request) => request.replace(/^\w+:/, ""))])];

export const PUBLIC_ROUTES = [
  "/",
  "/contact",
  "/request",
  "/request/file",
  "/sign-in",
  "/setup",
  "/join",
  "/forgot-password",
  "/api/auth/signin/oidc",
  "/api/auth/callback/oidc",
  "/api/health",
  "/api/brand",
];

export const PUBLIC_ACTIONS = [
  "signIn",
  "signOut",
  "setUp",
  "join",
  "enterCode",
  "signInWithPasskey",
  "forgotPassword",
];

export const ACTION_NAMES = [
  ...`editRow moveRow changeView runBulk deleteOne importStep changeJob restoreOrErase eraseFromLog saveAccount chooseTheme makeToken dropToken makeLink
 editRelatedRow runOnRelatedRow attachRelated runOnRow submitAction submitMerge confirmUndo changeMail changeIncoming resendDelivery savePin changePin loadWidget decideProposal saveProposal readNotifications changeSecurity changeTwoFactors registerPasskey`.split(
    /\s+/,
  ),
  ...PUBLIC_ACTIONS,
];

/** The page that answers a path. A fixed segment wins over a variable one. */
export function pageAt(pathname: string): string | undefined {
  const shapeOf = (pattern: string): string => pattern.replace(/\/\[\w+\]/g, "1").replace(/\/[^/1]+/g, "0");
  return PAGES.filter((pattern) =>
    new RegExp(`^${pattern.replace(/\[\w+\]/g, "[^/]+")}$`).test(pathname),
  ).sort((one, other) => shapeOf(one).localeCompare(shapeOf(other)))[0];
}
