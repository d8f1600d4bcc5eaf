// What an application gives to `createStaple`, and how a request finds its user with that.
import { unstable_rethrow } from "next/navigation";
import { connection } from "next/server";
import { cache } from "react";
import type { Brand, CustomComponents } from "../../components/shell/settings";
import { type HostUser, userOfHost } from "../auth/host-users";
import { type Database, type DatabaseOptions, sharedClient } from "../database/client";
import type { Admin, Resource } from "../engine/admin";
import type { Context } from "../engine/context";
import { msg, type Translatable } from "../engine/i18n/translatable";
import { USER_MODEL } from "../engine/model/own-names";
import { checkOptions, type Shape } from "../engine/options/check-options";
import { withErrorContext, NotFound, Refusal } from "../engine/refusal";
import { safeReturnUrl, withReturnUrl } from "../engine/return-url";
import type { User } from "../engine/user";
import { settleLanguage } from "../web/language";
import { decoded } from "../web/page-props";
import { redirectTo, requestAddress } from "../web/request";
import { BRAND_STYLES } from "./brand";
import type { WebPlugin } from "./plugin";
import { startUp } from "./start-up";

export interface StapleOptions {
  /** What `createAdmin` returned. */
  admin: Admin;
  /**
   * The export of the generated `database.ts`. It connects to `DATABASE_URL`, or to `url` if you add one: `{
   * ...database, url }`.
   */
  database: DatabaseOptions;
  /**
   * Your own components by name, as `{ inputs, cells, sections }`. Export this object from a file that
   * starts with "use client".
   */
  components?: CustomComponents;
  /**
   * `{ name, logo, color, font }`, for all pages. `logo` is the path of an image on your site, `color` is as
   * "#a04a24", and `font` is a CSS font family.
   */
  brand?: Partial<Brand>;
  /** Gives the user whom the host application has signed in, or null. Staple then has no sign-in of its own. */
  currentUser?: () => HostUser | null | undefined | Promise<HostUser | null | undefined>;
  /**
   * With `currentUser`, where a signed-out visitor is sent, with the way back in `callbackUrl`. By default
   * `/api/auth/signin`.
   */
  signInUrl?: string;
  /** With `currentUser`, what the button "Sign out" does. Without it there is no such button. */
  signOut?: () => Promise<unknown>;
  /**
   * A function that the setup page offers to run. It loads sample data, and returns what to tell the user.
   */
  sample?: ((db: never) => Promise<Translatable>) | null;
}

const OPTIONS = {
  admin: "object",
  database: "object",
  components: "any",
  brand: "object",
  currentUser: "function",
  signInUrl: "text",
  signOut: "function",
  sample: "any",
} satisfies Record<keyof StapleOptions, Shape[string]>;

export interface Mount extends Omit<StapleOptions, "brand"> {
  brand: Brand;
  /** What the plugins add to the pages, the last plugin first. */
  plugins: () => Promise<WebPlugin[]>;
  /** The client, once the database is ready for Staple. */
  openDatabase: () => Promise<Database>;
  /** Null if no one is signed in. Looked up once a request. A host's token that may not write counts only for the API. */
  currentContext: (purpose?: "api") => Promise<Context | null>;
  /** For a user who has just been found, in the scope that this request is in. */
  contextOf: (db: Database, user: User) => Promise<Context>;
}

export function createMount(options: StapleOptions): Mount {
  withErrorContext("createStaple", () => checkOptions(options, OPTIONS));
  for (const [name, { pattern, example }] of Object.entries(BRAND_STYLES))
    if (!pattern.test(options.brand?.[name as keyof Brand] ?? example))
      throw new Refusal(`In createStaple: write brand.${name} as in "${example}".`);
  const { currentUser } = options;
  const database = { ...options.database, extend: options.admin.extendClient };
  const admin = currentUser ? withoutUserPages(options.admin) : options.admin;

  let loading: Promise<WebPlugin[]> | undefined;
  const plugins = (): Promise<WebPlugin[]> => (loading ??= loadPlugins(options));
  const ownSignIn = async (): Promise<WebPlugin["signIn"]> =>
    (await plugins()).find(({ signIn }) => signIn)?.signIn;

  async function openDatabase(): Promise<Database> {
    // This also tells `next build` not to render the page ahead of time.
    await connection();
    await startUp({ admin, database, signIn: await ownSignIn() });
    return sharedClient(database);
  }

  async function contextOf(db: Database, user: User): Promise<Context> {
    const context = { admin, db, user };
    if (!admin.scopes) return context;
    const choose = (await plugins()).find(({ chooseScope }) => chooseScope)?.chooseScope;
    return { ...context, user: (await choose?.(await admin.scopes.usersOf(context))) ?? user };
  }

  const currentContext = cache(async (purpose?: "api"): Promise<Context | null> => {
    const db = await openDatabase();
    const hostUser = await currentUser?.();
    // Pages also change views, pins and jobs, which no access rule covers.
    if (hostUser?.token && hostUser.token.rights !== "write" && purpose !== "api") return null;
    const user = currentUser
      ? hostUser && (await userOfHost(admin, db, hostUser))
      : await (await ownSignIn())?.currentUser(db);
    return user ? contextOf(db, { ...user, ...(await settleLanguage(user.language)) }) : null;
  });
  return {
    ...options,
    admin,
    brand: { name: "Staple", ...options.brand },
    plugins,
    openDatabase,
    currentContext,
    contextOf,
  };
}

async function loadPlugins({ admin, currentUser }: StapleOptions): Promise<WebPlugin[]> {
  const files = await Promise.all(admin.plugins.map((plugin) => plugin.web?.()));
  const all = files.flatMap((file): WebPlugin[] => (file ? [file.web] : [])).reverse();
  if (currentUser) return all.filter(({ signIn }) => !signIn);
  if (all.some(({ signIn }) => signIn)) return all;
  throw new Error(
    "Nobody can sign in. Give createStaple a currentUser, or give createAdmin a plugin that signs users in.",
  );
}

function withoutUserPages(admin: Admin): Admin {
  return {
    ...admin,
    resources: new Map([...admin.resources].filter(([, { model }]) => model.name !== USER_MODEL)),
    resourceOf: (model) => (model.name === USER_MODEL ? undefined : admin.resourceOf(model)),
  };
}

/** Null also if the user cannot be looked up. The page then says why. */
export function contextIfAny(mount: Mount): Promise<Context | null> {
  return mount.currentContext().catch((error: unknown) => {
    unstable_rethrow(error);
    return null;
  });
}

/** Redirects a signed-out visitor to sign in, and back to `url` afterwards. */
export async function requireContext(mount: Mount, url?: string): Promise<Context> {
  const context = await mount.currentContext();
  if (context) return context;
  const returnUrl = safeReturnUrl(url ?? (await requestAddress()));
  return redirectTo(withReturnUrl(`${mount.admin.urls.root}/sign-in`, returnUrl));
}

/** By its segment of the URL. Next decodes that for a route handler, but not for a page. */
export function findResource({ resources }: Admin, segment: string): Resource | undefined {
  const name = decoded(segment).normalize();
  return [...resources.values()].find((resource) => resource.name.normalize() === name);
}

export function requireResource(admin: Admin, name: string): Resource {
  const resource = findResource(admin, name);
  if (!resource) throw new NotFound(msg("There is no such page."));
  return resource;
}
