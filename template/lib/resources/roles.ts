/**
 * The label of each role besides "admin", which may do everything: `{ viewer: "Viewer" }`.
 * What a role may do is declared beside each resource: `access: { viewer: { read: true } }`.
 */
export const roles: Record<string, string> = {};
