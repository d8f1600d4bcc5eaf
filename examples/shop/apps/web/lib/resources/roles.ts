import type { Warehouse } from "@shop/db";

/** Besides "admin", who may do everything in their organization. */
export const roles = { packer: "Packer", clerk: "Clerk" };

// This lets the compiler check roles and attributes wherever a rule uses them.
declare module "staple/core" {
  interface Register {
    roles: typeof roles;
    attributes: { warehouse?: Warehouse; currency?: string };
  }
}
