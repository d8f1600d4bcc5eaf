// What a plugin can add to the pages. Its `web` in lib/engine/plugin.ts loads this.
import type { ComponentType, ReactNode } from "react";
import type { InputProps } from "../../components/form/inputs/input-props";
import type { Panel } from "../../components/form/panel";
import type { FormController } from "../../components/form/form-controller";
import type { SectionProps } from "../../components/form/sections/section-props";
import type { ControlProps, LayoutProps } from "../../components/list/layout-props";
import type { Shortcut } from "../../components/shell/keys-dialog";
import { isSiteAdministrator } from "../engine/access/rules";
import type { Admin, Resource } from "../engine/admin";
import type { Context } from "../engine/context";
import type { ChangeView } from "../engine/history/view-history";
import type { Translatable } from "../engine/i18n/translatable";
import type { IconName } from "../engine/icons";
import type { ListQuery } from "../engine/lists/list-query";
import type { ListView } from "../engine/lists/view";
import type { Transaction } from "../engine/model/types";
import type { RoleName, User } from "../engine/user";
import type { Mount } from "./mount";
import type { PageRequest, PublicRequest, ResourceRequest, ServerActions } from "./page-request";

/** Where two plugins give the same name, the later one wins, and either wins over the core. */
export interface WebPlugin {
  /** By their path below the admin's home, such as "reports". */
  pages?: Record<string, Page<PageRequest>>;
  /** By their path below each resource, such as "import" or "[id]/print". */
  resourcePages?: Record<string, Page<ResourceRequest>>;
  /** Pages that need no session, by name. */
  publicPages?: Record<string, { title: Translatable; render(request: PublicRequest): Promise<ReactNode> }>;
  /** What it shows on other pages. A part that reads what the user may not read is left out. */
  parts?: { [Place in keyof Places]?: (given: Places[Place]) => ReactNode | Promise<ReactNode> };
  /** Client components, by the name that a section's view gives as `above` or `below`, or a main one as `layout`. */
  sections?: Record<string, ComponentType<SectionProps>>;
  /** Client components, by the name that a field gives as `input`. Name them in the plugin's `inputs` too. */
  inputs?: Record<string, ComponentType<InputProps>>;
  /** Client components, by the names that a form's view has in `parts`. */
  formParts?: Record<string, ComponentType<{ form: FormController }>>;
  /** Client components, which every stored record's form shows beside its title. */
  titleParts?: Record<string, ComponentType<{ form: FormController; resource: string }>>;
  /** Client components in a list's toolbar, by the name that an extension's `control` gives. */
  listControls?: Record<string, ComponentType<ControlProps>>;
  /** Client components that draw a list's rows, by the name that its view gives as `layout`. */
  listLayouts?: Record<string, ComponentType<LayoutProps>>;
  /** Its entries in the list of shortcuts. */
  shortcuts?: Shortcut[];
  /** What a stored record's page shows outside its form, in a tab or below it. `here` is the page's URL. */
  panels?(request: ResourceRequest, here: string): Promise<Panel[]>;
  /** What forms post to, by the name that `postTo` takes. Make each with `formAction`. */
  actions?: Record<string, Action>;
  /** The same for small forms that need no session. */
  publicActions?: Record<string, Action>;
  /** By their path below Staple's `api`, such as "reports/[id]". Make each handler with `sessionRoute`. */
  routes?: Record<string, Partial<Record<Method, Handler>>>;
  /** For a plugin with `scopes`: which of a user's scopes this request is in. It throws if none will do. */
  chooseScope?(users: User[]): Promise<User>;
  /** It signs users in. Where the host application does that, all of this object is left out. */
  signIn?: {
    /** Runs when the server starts. */
    start(admin: Admin, db: Transaction): Promise<void>;
    currentUser(db: Transaction): Promise<User | null>;
    /** False if these cookies cannot belong to a signed-in user. It asks no database. */
    mayBeSignedIn(cookies: string): Promise<boolean>;
  };
}

export interface Page<Request> {
  /** Without one, a resource's page takes its title from the data. */
  title?: Translatable;
  /** Gives the title of a record's page, in place of loading its form for that. */
  recordTitle?: (
    mount: Mount,
    resource: Resource,
    id: string,
    query: URLSearchParams,
  ) => Promise<string | undefined>;
  render(request: Request): ReactNode | Promise<ReactNode>;
  /** Who may open it, besides administrators of the whole site. With "all", what it reads must decide that. */
  roles?: RoleName[] | "all";
  /** Limits it to some requests. Any other gets the page that it would otherwise replace. */
  when?(request: { query: URLSearchParams; resource?: Resource }): boolean;
  /** Gives it an entry in the sidebar. `otherLabel` is for when the application has taken the page's name. */
  sidebar?: { icon: IconName; group?: Translatable; otherLabel?: Translatable };
  /** The groups of messages that its client components need. */
  messages?: ("form" | "list")[];
  /** The action of its form, which keeps what was typed if the page cannot be shown after a post. */
  form?: keyof ServerActions;
}

/** `list` and `state` are as this user has them, and `returnUrl` leads back to this list. */
export type ListRequest = ResourceRequest & Pick<ListQuery, "list" | "state"> & { view: ListView };

/** The places that take parts, and what a part there is given. */
export interface Places {
  /** Above the resources. */
  sidebar: Context;
  /** Below the title of the home page. */
  home: PageRequest;
  /** Beside the title of a list. `returnUrl` leads back to that list. */
  listButtons: ListRequest;
  /** In a list's toolbar, outside its form. */
  listTools: ListRequest;
  /** Between a list's toolbar and its rows. */
  aboveRows: ListRequest;
  /** In place of a list's rows. */
  listBody: ListRequest;
  /** Below the form of a stored record. It is rendered with the page, and not again after a save on that page. */
  record: ResourceRequest;
  /** At the foot of each change in a record's history, and of an entry of the log. */
  belowChange: ResourceRequest & { change: ChangeView };
  /** Beside the title of the account page. */
  accountButtons: PageRequest;
}

/** The form's next state. An action that redirects has none. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export type AdminActionResult = object | string | null | void;

export type Action = (mount: Mount, data: FormData) => Promise<AdminActionResult>;

/** No route of Staple's takes PUT. It is listed so that its refusal has a reason. */
export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** `params` holds the path's variable segments, in order. */
export type Handler = (mount: Mount, request: Request, params: string[]) => Promise<Response>;

export type RouteHandler<Params> = (
  request: Request,
  props: { params: Promise<Params> },
) => Promise<Response>;

/** For pages whose every read and write is checked by the engine. */
export function forAllRoles<Request>(pages: Record<string, Page<Request>>): Record<string, Page<Request>> {
  return Object.fromEntries(Object.entries(pages).map(([path, page]) => [path, { ...page, roles: "all" }]));
}

export function isForRole({ roles = [] }: Pick<Page<never>, "roles">, user: User): boolean {
  return roles === "all" || isSiteAdministrator(user) || (roles as string[]).includes(user.role);
}
