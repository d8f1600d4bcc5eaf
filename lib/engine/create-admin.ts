import { checkedQuery } from "./lists/compile-list";
import { checkAccess } from "./access/check-access";
import { ADMINISTRATOR } from "./access/rules";
import type { Admin, Resource } from "./admin";
import { urlsFor } from "./base-path";
import type { ModelConfig, Catalog, ExtendClient } from "./catalog";
import { type Declaration, isDeclaration } from "./declaration";
import { describeModel } from "./declarations/about";
import { builtInResources } from "./declarations/built-in";
import { checkDeclaration } from "./declarations/check-declaration";
import { addMessages } from "./declarations/check-messages";
import { checkPlugins } from "./declarations/check-plugins";
import { compileResource } from "./declarations/compile-resource";
import { withOwnDefaults } from "./declarations/own-models";
import { findPresumedSecrets, withSecrets } from "./declarations/presumed-secrets";
import { setLimits } from "./declarations/set-limits";
import { compileSidebarLink, type SidebarLink } from "./declarations/sidebar";
import type { Catalogue } from "./i18n/catalogues";
import { msg, type Translatable } from "./i18n/translatable";
import type { Limits } from "./limits";
import type { Model, Schema } from "./model/metadata";
import { checkOptions } from "./options/check-options";
import { OPTIONS } from "./options/options";
import type { Plugin } from "./plugin";
import { withErrorContext, Refusal } from "./refusal";

export interface AdminOptions {
  /** The `schema` that Staple's Prisma generator wrote. */
  schema: Schema;
  /**
   * The declarations, in the order of the sidebar. To replace the pages of users or of the log, declare
   * `StapleUser` or `StapleEdit`.
   */
  resources: Declaration[];
  /** The label of each role besides "admin". */
  roles?: Record<string, Translatable>;
  /** The plugins, each after those that it needs. With `staple`, they come after all of Staple's own. */
  plugins?: Plugin[];
  /** Entries for pages of your own. Each page must still check who opens it. */
  sidebar?: SidebarLink[];
  /**
   * Where Staple is mounted in another application, such as "/backoffice". Its sign-in and API are then
   * there too. Without it, pages are below `/admin`, and `/sign-in` and `/api` are at the top of the site.
   */
  basePath?: string;
  /**
   * Applies your Prisma client's extensions to Staple's client, as in `(client) =>
   * client.$extends(encryption)`.
   */
  extendClient?: ExtendClient;
  /** Replaces some of the default limits, for the whole process. */
  limits?: Partial<Limits>;
  /** ICU messages by language, each under its English wording. They translate your texts and replace Staple's, for the whole process. */
  messages?: Record<string, Catalogue>;
  /** The keys in `messages` that your client components use. Only these reach the browser. */
  clientMessages?: string[];
}

/** Checks every declaration against the schema, once, and throws if one is wrong. */
export function createAdmin(options: AdminOptions): Admin {
  withErrorContext("createAdmin", () => {
    checkOptions(options, OPTIONS.createAdmin);
    const index = options.resources.findIndex((declaration) => !isDeclaration(declaration));
    if (index >= 0)
      throw new Refusal(
        `Entry ${index + 1} of resources is not a resource(…). If it is an array, spread it.`,
      );
    setLimits(options.limits ?? {});
    checkPlugins(options.plugins ?? []);
    for (const { messages = {} } of [...(options.plugins ?? []), options]) addMessages(messages);
  });
  // Only the compiled forms and lists show which fields the developer has asked for by name.
  const draft = compileAdmin(options, []);
  const secrets = findPresumedSecrets(draft);
  const admin = secrets.length > 0 ? compileAdmin(options, secrets) : draft;
  for (const resource of admin.resources.values())
    for (const column of resource.list.columns)
      for (const plugin of admin.plugins) plugin.adaptColumn?.(column, resource, admin);
  for (const plugin of admin.plugins) plugin.setUp?.(admin);
  // A view may use the plugins' parameters, which are known only now.
  for (const resource of admin.resources.values())
    forEach([resource.declaration], () => {
      for (const view of resource.list.views) view.query = checkedQuery(admin, resource, view.query);
    });
  return admin;
}

function compileAdmin(options: AdminOptions, presumedSecrets: string[]): Admin {
  const { schema, plugins = [] } = options;
  const roles = { [ADMINISTRATOR]: msg("Administrator").key, ...options.roles };
  const declarations = [...options.resources];
  const firstOf = (model: string): Declaration | undefined =>
    declarations.find((each) => each.model === model);
  const describe = (model: Model, declared?: Declaration): ModelConfig =>
    describeModel(
      schema,
      model,
      withSecrets(model, presumedSecrets, withOwnDefaults(model, roles, declared)),
    );

  const known = new Map<Model, ModelConfig>();
  const catalog: Catalog = {
    schema,
    roles,
    plugins,
    scopes: plugins.find(({ scopes }) => scopes)?.scopes?.(schema),
    extendClient: options.extendClient,
    customPaths: options.sidebar?.map((link) => link?.href) ?? [],
    urls: withErrorContext("createAdmin", () => urlsFor(options.basePath)),
    about(model) {
      const about = known.get(model) ?? describe(model, firstOf(model.name));
      known.set(model, about);
      return about;
    },
  };

  const resources = new Map<string, Resource>();
  function compile(some: Declaration[]): void {
    forEach(some, (declaration) => checkDeclaration(catalog, declaration, firstOf(declaration.model)));
    forEach(some, (declaration) => {
      if (declaration.pages === false) return;
      const resource = compileResource(catalog, declaration, describe);
      if (resources.has(resource.name))
        throw new Refusal(
          `Another resource is called "${resource.name}". Give one of them a different name.`,
        );
      resources.set(resource.name, resource);
    });
  }
  compile(options.resources);
  // These come second, so that they can give way to the application's names.
  const builtIn = [...plugins, { resources: builtInResources }]
    .flatMap((plugin) => plugin.resources?.(catalog, [...resources.values()]) ?? [])
    .filter(({ model }) => !firstOf(model));
  declarations.push(...builtIn);
  for (const model of known.keys())
    if (builtIn.some((each) => each.model === model.name)) known.delete(model);
  compile(builtIn);

  const all = [...resources.values()];
  // Each plugin adds its own members in `setUp`.
  const admin = {
    ...catalog,
    about: catalog.about as Admin["about"],
    declarations,
    resources,
    presumedSecrets,
    clientMessages: [...plugins, options].flatMap(({ clientMessages = [] }) => clientMessages),
    preferences: ["locale", "timeZone", "dateOrder"],
    sidebar: withErrorContext(
      "the sidebar",
      () => options.sidebar?.map((link) => compileSidebarLink(catalog, link)) ?? [],
    ),
    resourceOf: (model) => all.find((resource) => resource.model === model),
  } as Admin;
  forEach(declarations, ({ model, access }) => checkAccess(admin, model, access));
  return admin;
}

function forEach(declarations: Declaration[], work: (declaration: Declaration) => void): void {
  for (const declaration of declarations)
    withErrorContext(`resource("${declaration.model}")`, () => work(declaration));
}
