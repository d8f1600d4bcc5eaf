// The `createAdmin` of the entry point "staple".
import type { Admin } from "../engine/admin";
import { type AdminOptions, createAdmin as createCoreAdmin } from "../engine/create-admin";
import { checkOptions, type Shape } from "../engine/options/check-options";
import { OPTIONS } from "../engine/options/options";
import { withErrorContext } from "../engine/refusal";
import { apiPlugin } from "./api";
import { arrivalsPlugin } from "./arrivals";
import { boardPlugin } from "./board";
import { changesPlugin } from "./changes";
import { chartsPlugin } from "./charts";
import { conditionsPlugin } from "./conditions";
import { columnsPlugin } from "./columns";
import { conversationsPlugin } from "./conversations";
import { dashboardPlugin, type WidgetDeclaration } from "./dashboard";
import { editManyPlugin } from "./edit-many";
import { fieldKindsPlugin } from "./field-kinds";
import { groupsPlugin } from "./groups";
import { importExportPlugin } from "./import-export";
import { type Inbox, inboxPlugin } from "./inbox";
import { type Job, jobsPlugin } from "./jobs";
import { livePlugin } from "./live";
import { jsonFieldsPlugin } from "./json-fields";
import { mailPlugin } from "./mail";
import { mergePlugin } from "./merge";
import { notificationsPlugin } from "./notifications";
import { operationsPlugin } from "./operations";
import { ownComponentsPlugin } from "./own-components";
import { presencePlugin } from "./presence";
import { proposalsPlugin } from "./proposals";
import { publicFormsPlugin } from "./public-forms";
import { relatedPlugin } from "./related";
import { reorderPlugin } from "./reorder";
import { richTextPlugin } from "./rich-text";
import { readingPlugin } from "./reading";
import { searchPlugin } from "./search";
import { signInPlugin } from "./sign-in";
import { storagePlugin } from "./storage";
import { undoPlugin } from "./undo";
import { webhooksPlugin } from "./webhooks";

// These bring the types that each plugin adds to the core's.
export type * from "./arrivals";
export type * from "./changes";
export type * from "./conditions";
export type * from "./columns";
export type * from "./conversations";
export type * from "./groups";
export type * from "./live";
export type * from "./merge";
export type * from "./notifications";
export type * from "./proposals";
export type * from "./related";
export type * from "./reorder";
export type * from "./own-components";
export type * from "./reading";

export interface AllOptions extends AdminOptions {
  /** Not in `staple/core`. The dashboard's widgets, each made with `widget`. */
  dashboard?: WidgetDeclaration[];
  /** Not in `staple/core`. The background work that hooks queue, or that runs on a schedule. */
  jobs?: Job[];
  /** Not in `staple/core`. What becomes of incoming mail. Make it with `inbox`. */
  inbox?: Inbox;
  /** Not in `staple/core`. Gives each user a page of notifications and a count in the sidebar. `notify` fills them. */
  notifications?: boolean;
}

export const ALL_OPTIONS = {
  ...OPTIONS.createAdmin,
  dashboard: "list",
  jobs: "list",
  inbox: "object",
  notifications: "flag",
} satisfies Shape;

/** Checks every declaration against the schema, once, and throws if one is wrong. */
export function createAdmin(options: AllOptions): Admin {
  withErrorContext("createAdmin", () => checkOptions(options, ALL_OPTIONS));
  const { dashboard, jobs, inbox, notifications = false, plugins = [], ...rest } = options;
  return createCoreAdmin({
    ...rest,
    plugins: [
      searchPlugin(),
      boardPlugin(),
      arrivalsPlugin(),
      presencePlugin(),
      fieldKindsPlugin(),
      jsonFieldsPlugin(),
      conditionsPlugin(),
      groupsPlugin(),
      chartsPlugin(),
      dashboardPlugin(dashboard),
      changesPlugin(),
      jobsPlugin(jobs),
      mailPlugin(),
      inboxPlugin(inbox),
      notificationsPlugin({ isOn: notifications }),
      signInPlugin(),
      conversationsPlugin(),
      publicFormsPlugin(),
      webhooksPlugin(),
      operationsPlugin(),
      proposalsPlugin(),
      undoPlugin(),
      apiPlugin(),
      storagePlugin(),
      importExportPlugin(),
      mergePlugin(),
      editManyPlugin(),
      livePlugin(),
      relatedPlugin(),
      columnsPlugin(),
      reorderPlugin(),
      ownComponentsPlugin(),
      readingPlugin(),
      // After those that make a field read-only.
      richTextPlugin(),
      ...plugins,
    ],
  });
}
