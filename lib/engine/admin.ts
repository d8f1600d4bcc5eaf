// An application's declarations, compiled. create-admin.ts makes them.
import type { ModelConfig, Catalog } from "./catalog";
import type { Declaration, Link } from "./declaration";
import type { SidebarEntry } from "./declarations/sidebar";
import type { Form } from "./forms/form";
import type { Translatable } from "./i18n/translatable";
import type { List } from "./lists/list";
import type { Column, Model } from "./model/metadata";

export interface Resource extends ModelConfig {
  name: string;
  path: string;
  group?: Translatable;
  /** Its icon, as the inside of an `<svg>`. */
  drawing: string;
  listLinks: Link[];
  recordLinks: Link[];
  declaration: Declaration;
  lookup?: Column;
  /** Set by a plugin that shows panels on its records' pages. */
  hasPanels?: boolean;
  /** Set by a plugin that gives several resources one entry in the sidebar. The others get false. */
  sidebar?: Partial<SidebarEntry> | false;
  form: Form;
  list: List;
}

export interface Admin extends Catalog {
  /** Released programs take these labels for strings, which they are unless declared otherwise. `translate` takes either. */
  about: (
    model: Model,
  ) => { label: string; plural: string; labelOf: (field: string) => string } & ModelConfig;
  declarations: Declaration[];
  resources: Map<string, Resource>;
  /** The resource whose pages show a model's records, if any does. */
  resourceOf: (model: Model) => Resource | undefined;
  sidebar: (SidebarEntry & { roles: string[] })[];
  /** The application’s messages that its own client components use. */
  clientMessages: string[];
  /** The fields that are hidden only because they look like secrets, as "Model.field". */
  presumedSecrets: string[];
  /** The fields of their profile that users set on their account page. */
  preferences: string[];
  /** Set by a plugin that runs `sweep` itself. Otherwise a request starts it, at most once an hour. */
  isSweptByPlugin?: boolean;
}

// The lower layers of the engine use the admin too, and cannot import this file.
declare module "./context" {
  interface Context {
    admin: Admin;
  }
}
