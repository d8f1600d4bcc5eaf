// What a plugin can add to the engine. lib/next/plugin.ts has what it can add to the pages.
import type { Scopes } from "./access/scopes";
import type { Admin, Resource } from "./admin";
import type { Catalog, RecordName } from "./catalog";
import type { Actor, Context } from "./context";
import type { Declaration } from "./declaration";
import type { Draft, ModelDraft } from "./drafts/draft";
import type { SectionKind } from "./forms/declare/section-builder";
import type { Section, SectionLocation } from "./forms/form";
import type { FormState } from "./forms/state";
import type { Outcome, SaveRequest } from "./forms/submit-form";
import type { Tools } from "./forms/tools";
import type { OperationContext } from "./history/in-operation";
import type { Catalogue } from "./i18n/catalogues";
import type { ListColumn } from "./lists/column";
import type { FilterKind } from "./lists/filters/filter";
import type { List, PageAction } from "./lists/list";
import type { Schema } from "./model/metadata";
import type { Transaction } from "./model/types";
import type { Shape } from "./options/check-options";
import type { Writer } from "./writes/writer";

export interface Plugin {
  name: string;
  /** The names of the plugins that must come before it. */
  needs?: string[];
  /** The names of plugins that must come before it, if they are there at all. */
  after?: string[];
  /** ICU messages by language, each under its English wording. */
  messages?: Record<string, Catalogue>;
  /** The keys in `messages` that its client components use. */
  clientMessages?: string[];

  /** The options that it adds to `resource(…)`. Add their types to `ResourceOptions` and `Declaration`. */
  resourceOptions?: Shape;
  /** The options that it adds to every form, whether or not it is a resource's. Add their types to `FormOptions`. */
  formOptions?: Shape;
  /** The options that it adds to every kind of section. Add their types to `SectionOptions`. */
  sectionOptions?: Shape;
  /** The options that it adds to a field. Add their types to `FieldOptions`. */
  fieldOptions?: Shape;
  /** The options that it adds to a resource's `list`. Add their types to `ListDeclaration`. */
  listOptions?: Shape;
  /** The options that it adds to a role's grant. Add their types to `Grant`. */
  grantOptions?: Shape;
  /** The options that it adds to an action. Add their types to `ActionBasics`. */
  actionOptions?: Shape;
  /** The names of the inputs that its `web` has. */
  inputs?: string[];
  /** Kinds of section, by their name in `section.<name>(…)`. Add their types to `SectionBuilder`. */
  sections?: Record<string, SectionKind>;
  /** May change each section of every form, once it is compiled. */
  adaptSection?(section: Section, location: SectionLocation): Section;
  /** Kinds of filter, by the name that a filter gives as `kind`. Add the names to `FilterKinds`. */
  filters?: Record<string, FilterKind>;
  /** Changes a list for one user, before what they may not see is taken out. It runs several times for a request. */
  extendList?(list: List, actor: Actor, resource: Resource): List;
  /** May change each column of every list, once it is compiled. */
  adaptColumn?(column: ListColumn, resource: Resource, admin: Admin): void;
  /** Its own resources. `others` are the application's, which keep their names and models. */
  resources?(catalog: Catalog, others: Resource[]): Declaration[];
  /** A resource's actions that open a page of the plugin, at `[resource]/[id]/<name>`. */
  pageActions?(declaration: Declaration): Record<string, PageAction> | undefined;
  /** Divides the data into scopes, such as organizations. Only one plugin may. */
  scopes?(schema: Schema): Scopes;
  /** Runs in `createAdmin`, once the resources are compiled. It throws a `Refusal` for a wrong declaration. */
  setUp?(admin: Admin): void;

  /** What it gives to hooks, actions and jobs. `record` is the one that they work on. Add the types to `Tools`. */
  tools?(scope: { context: Context; record?: Draft; write: Writer }): Partial<Tools>;
  /** May change the inputs of forms, before they are validated ("save") and before they are shown. It can run twice. */
  prepareForms?(context: Context, forms: FormState[], purpose: "save" | "show"): Promise<void>;
  /** Stands around every save of a form, an action's too. It may answer without calling `save`. Later plugins are outermost. */
  aroundSave?(
    context: Context,
    request: SaveRequest,
    save: (context: Context) => Promise<Outcome<unknown>>,
  ): Promise<Outcome<unknown>>;
  /** The same around the delete of one record. */
  aroundDelete?(
    context: Context,
    record: RecordName,
    remove: (context: Context) => Promise<{ message: string; change: string }>,
  ): Promise<{ message: string; change: string }>;
  /** Runs in the transaction before every write, while the stored records are as they were. */
  beforeWrite?(context: Context, drafts: ModelDraft[]): Promise<void>;
  /** Runs in the transaction while these records still exist. `afterWrite` then gets the same `context`. */
  beforeDelete?(context: Context, records: RecordName[]): Promise<void>;
  /** Runs in the transaction, before records come back from the trash. `change` names their delete. */
  beforeRestore?(context: Context, records: (RecordName & { change: string })[]): Promise<void>;
  /** Runs in the transaction after every write, also in a dry run. Throwing undoes the write. */
  afterWrite?(
    context: Context & { change: string },
    drafts: ModelDraft[],
    restored: RecordName[],
  ): Promise<void>;
  /** Runs last in the transaction of a save, an action, an import, a delete or a restore. Throwing undoes it. */
  afterOperation?(context: OperationContext): Promise<void>;
  /** Deletes its own copies of an erased record and of its `parts`. Returns the ids of any files that they held. */
  erase?(context: Context, record: RecordName, parts: RecordName[]): Promise<string[]>;
  /** Of these uploads, which no record holds, returns those that the user may read for a reason of its own. */
  lendFiles?(context: Context, ids: string[]): Promise<string[]>;
  /** Runs whenever a user who may read a record sees its page. Returns warnings to show above the form. */
  onRecordPage?(context: Context, resource: Resource, key: string): Promise<string[]>;
  /** Runs at the same times. Returns members to add to the form's view, which its `titleParts` get. */
  describeRecord?(context: Context, resource: Resource, key: string): Promise<object>;

  /** Runs when the server starts. It throws for a wrong setting, and returns warnings for the log. */
  check?(admin: Admin, db: Transaction): string[] | Promise<string[]>;
  /** Starts its background work, after every plugin's `check`. */
  start?(process: Process): BackgroundWork | undefined;
  /** Removes what it no longer needs, about once an hour. Several instances may do so at once. */
  sweep?(admin: Admin, db: Transaction): Promise<void>;

  /** Imports a file called "web", whose export `web` is a `WebPlugin`. Commands never call it, so they load no Next.js. */
  web?(): Promise<{ web: object }>;
}

/** A server, or `staple work`. */
export interface Process {
  /** The declarations of the mount with this home page, or else the latest. In development they change. */
  admin(home?: string): Admin;
  db: Transaction;
  poolSize: number;
  /** False in a server that leaves background work to other processes. */
  isWorker: boolean;
  /** Set where the process is frozen between requests. It keeps the current request's process alive for this work. */
  afterResponse?: (work: () => Promise<void>) => void;
}

export interface BackgroundWork {
  /** Resolves once it has nothing to do. `staple work --once` waits for that. */
  idle?(): Promise<unknown>;
  stop(): Promise<void>;
}

// The lower layers of the engine call plugins too, and cannot import this file.
declare module "./catalog" {
  interface Catalog {
    plugins: Plugin[];
  }
}
