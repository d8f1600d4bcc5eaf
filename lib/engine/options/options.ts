// Every option of every declaration. The compiler keeps each table equal to its type.
import type { Grant } from "../access/declaration";
import type { AdminOptions } from "../admin";
import type { SourceOptions } from "../dashboard/feed";
import type { FieldOptions } from "../fields/field";
import type { FreeFormOptions } from "../forms/declare/compile-form";
import type { Sections } from "../forms/declare/declaration";
import type { SectionBuilder } from "../forms/declare/section-builder";
import type { ThreadOptions } from "../forms/sections/thread";
import type { BulkAction, ColumnOptions, FilterOptions, ListDeclaration } from "../lists/declaration";
import { ICONS, type Link, type ResourceOptions } from "../resource";
import type { Shape } from "./check-options";

const HOOKS = { rule: "function", beforeSave: "function", afterSave: "function" } as const;
const FORM = { form: "function", ...HOOKS, message: "function", steps: "object" } as const;

export const OPTIONS = {
  createAdmin: {
    schema: "object",
    resources: "list",
    roles: "object",
    dashboard: "list",
  } satisfies Shape<AdminOptions>,
  resource: {
    name: "text",
    label: "text",
    plural: "text",
    group: "text",
    icon: ICONS,
    title: "any",
    fields: "object",
    tree: "text",
    lookup: "text",
    related: "list",
    access: "object",
    pages: "flag",
    readOnly: "flag",
    listLinks: "list",
    recordLinks: "list",
    list: "object",
    ...FORM,
  } satisfies Shape<ResourceOptions<never, Sections>>,
  createForm: { ...FORM, prefix: "flag" } satisfies Shape<FreeFormOptions<Sections>>,
  link: { label: "text", href: "text" } satisfies Shape<Link>,
  field: {
    label: "text",
    help: "text",
    input: "text",
    kind: "object",
    default: "any",
    required: "flag",
    rule: "any",
    readOnly: "any",
    visible: "any",
    showWhen: "object",
    where: "function",
    choice: "function",
    secret: "flag",
    copy: "flag",
    tones: "object",
  } satisfies Shape<FieldOptions>,
  thread: { body: "text", author: "text", time: "text", files: "text" } satisfies Shape<ThreadOptions>,
  list: {
    columns: "list",
    search: "list",
    filters: "list",
    sort: "any",
    views: "object",
    actions: "object",
  } satisfies Shape<ListDeclaration>,
  column: {
    field: "text",
    count: "text",
    text: "function",
    needs: "list",
    name: "text",
    label: "text",
    sort: "any",
    shown: "flag",
    editable: "flag",
    cell: "text",
  } satisfies Shape<ColumnOptions>,
  filter: { field: "text", choices: "object", name: "text", label: "text" } satisfies Shape<FilterOptions>,
  bulkAction: { label: "text", roles: "list", fields: "list", run: "function" } satisfies Shape<BulkAction>,
  grant: {
    read: "any",
    create: "any",
    update: "any",
    delete: "any",
    hidden: "list",
    readOnly: "list",
    editable: "list",
    handOver: "flag",
    pages: "flag",
  } satisfies Shape<Grant>,
  latest: { label: "text", time: "text", text: "text", opens: "text" } satisfies Shape<SourceOptions<never>>,
};

const SECTION = {
  label: "text",
  help: "text",
  aside: "flag",
  fields: "object",
  visible: "any",
  ...HOOKS,
} as const;
const SINGLE = { ...SECTION, message: "function" } as const;
const OPTIONAL = { ...SINGLE, optional: "flag", skipInvalid: "flag" } as const;
const ROWS = {
  ...SECTION,
  layout: ["table", "cards"],
  position: "text",
  min: "any",
  max: "any",
  spare: "any",
  initial: "any",
  newRow: "any",
  overflow: ["refuse", "hide"],
  rowsRule: "function",
  sections: "function",
} as const;

type Builder = SectionBuilder<never>;
type Last<Items extends unknown[]> = Required<Items> extends [...unknown[], infer Item] ? Item : never;

export const SECTION_OPTIONS = {
  own: SINGLE,
  one: { ...OPTIONAL, sections: "function" },
  pickOrCreate: SINGLE,
  newChild: { ...OPTIONAL, sections: "function", thread: "object" },
  rows: ROWS,
  slots: { ...SECTION, optional: "flag" },
  record: { ...OPTIONAL, sections: "function" },
  grid: { ...ROWS, where: "object" },
  plain: OPTIONAL,
  plainRows: ROWS,
} satisfies { [Kind in keyof Builder]: Shape<Last<Parameters<Builder[Kind]>>> };
