import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { signedInUser } from "../auth/next-auth";
import { database } from "../database/client";
import type { Resource } from "../engine/admin";
import type { Context } from "../engine/context";
import { NotFound } from "../engine/refusal";
import { safeReturnUrl, withReturnUrl } from "../engine/return-url";
import { admin } from "../resources";
import { ADDRESS_HEADER } from "./header-names";
import { decoded } from "./page-props";

/** Null if no one is signed in. Looked up once a request. */
export const currentContext = cache(async (): Promise<Context | null> => {
  const user = await signedInUser();
  return user && { admin, db: database(), user };
});

/** The path and query that were asked for. */
export async function requestAddress(): Promise<string> {
  return (await headers()).get(ADDRESS_HEADER) ?? "";
}

/** The site's address as its users know it. */
export async function publicOrigin(): Promise<string> {
  const sent = await headers();
  return new URL(process.env.AUTH_URL || `${sent.get("x-forwarded-proto")}://${sent.get("x-forwarded-host")}`)
    .origin;
}

/** Sends a stranger to sign in, and back here afterwards. */
export async function requireContext(): Promise<Context> {
  const context = await currentContext();
  return context ?? redirect(withReturnUrl("/sign-in", safeReturnUrl(await requestAddress())));
}

/** By its segment of the URL. Next decodes that for a route handler, but not for a page. */
export function findResource(segment: string): Resource | undefined {
  const name = decoded(segment).normalize();
  return [...admin.resources.values()].find((resource) => resource.name.normalize() === name);
}

export function requireResource(name: string): Resource {
  const resource = findResource(name);
  if (!resource) throw new NotFound("There is no such page.");
  return resource;
}
