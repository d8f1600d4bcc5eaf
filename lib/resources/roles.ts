/** Besides "admin", which may do everything. What each may do is declared beside each resource. */
export const roles = { clerk: "Clerk", agent: "Agent", viewer: "Viewer" };

// This lets the compiler check the name of a role wherever one is used.
declare module "staple" {
  interface Register {
    roles: typeof roles;
  }
}

export const READ = { read: true };
export const EDIT = { read: true, create: true, update: true };

/** Enough to choose a record, and to see its name where another refers to it. */
export const LOOK_UP = { read: true, pages: false };

export function forEveryRole<Grant>(grant: Grant): Record<string, Grant> {
  return Object.fromEntries(Object.keys(roles).map((role) => [role, grant]));
}
