// The type of each table in options.ts. A type test keeps the two alike, and the manual describes these.
import type { Grant } from "../../lib/engine/access/grant";
import type { Link } from "../../lib/engine/declaration";
import type { SidebarLink } from "../../lib/engine/declarations/sidebar";
import type { FieldOptions } from "../../lib/engine/fields/field";
import type { Sections } from "../../lib/engine/forms/declaration";
import type { FreeFormOptions } from "../../lib/engine/forms/declare/compile-form";
import type { SectionBuilder } from "../../lib/engine/forms/declare/section-builder";
import type { SummaryOptions } from "../../lib/engine/forms/sections/summary";
import type { ActionOptions } from "../../lib/engine/lists/actions/declaration";
import type {
  ColumnOptions,
  FilterOptions,
  ListDeclaration,
  MarkOptions,
} from "../../lib/engine/lists/declaration";
import type { ResourceOptions } from "../../lib/engine/resource";
import type { AllOptions } from "../../lib/plugins/all";
import type { SendsOptions } from "../../lib/plugins/conversations/sending";
import type { TemplateOptions } from "../../lib/plugins/conversations/templates";
import type { ThreadOptions } from "../../lib/plugins/conversations/thread";
import type { PostSource } from "../../lib/plugins/conversations/timeline";
import type { CustomOptions } from "../../lib/plugins/dashboard/custom";
import type { SourceOptions } from "../../lib/plugins/dashboard/feed";
import type { WidgetOptions } from "../../lib/plugins/dashboard/list-widgets";
import type { TotalOptions } from "../../lib/plugins/groups";
import type { InboxOptions } from "../../lib/plugins/inbox/declaration";
import type { JobOptions } from "../../lib/plugins/jobs/declaration";
import type { Mail } from "../../lib/plugins/mail/declaration";
import type { DuplicateOptions, MergeOptions } from "../../lib/plugins/merge/declaration";
import type { Notification } from "../../lib/plugins/notifications/declaration";
import type {} from "../../lib/plugins/preview";
import type { PublicFormOptions } from "../../lib/plugins/public-forms/public-form";
import type { RelatedOptions } from "../../lib/plugins/related/lists/declaration";
import type { RichTextOptions } from "../../lib/plugins/rich-text/declaration";
import type { ApprovalOptions } from "../../lib/plugins/proposals/declaration";
import type { OwnFigure, ReadingOptions } from "../../lib/plugins/reading/declaration";
import type { TenantsOptions } from "../../lib/plugins/tenants";
import type { ChoiceOptions } from "../../lib/plugins/field-kinds/choices";
import type { MoneyOptions } from "../../lib/plugins/field-kinds/money";
import type { PercentOptions } from "../../lib/plugins/field-kinds/percent";
import type { UploadOptions } from "../../lib/plugins/storage/declaration";
import type { S3Options } from "../../lib/plugins/storage/s3-storage";

export interface DeclarationOptions {
  createAdmin: AllOptions;
  resource: ResourceOptions<never, Sections>;
  createForm: FreeFormOptions<Sections>;
  link: Link;
  sidebar: SidebarLink;
  field: FieldOptions;
  thread: ThreadOptions;
  post: PostSource;
  sends: SendsOptions;
  merge: MergeOptions;
  duplicates: DuplicateOptions;
  related: RelatedOptions;
  reading: ReadingOptions<never>;
  figure: OwnFigure;
  templates: TemplateOptions;
  summary: SummaryOptions;
  mark: MarkOptions;
  notification: Notification;
  inbox: InboxOptions;
  list: ListDeclaration;
  total: TotalOptions;
  column: ColumnOptions;
  filter: FilterOptions;
  action: ActionOptions;
  mail: Mail;
  publicForm: PublicFormOptions<never, Sections>;
  job: JobOptions<never, never>;
  choice: ChoiceOptions;
  money: MoneyOptions;
  percent: PercentOptions;
  upload: UploadOptions;
  richText: RichTextOptions;
  s3Storage: S3Options;
  grant: Grant;
  approval: ApprovalOptions;
  widget: WidgetOptions;
  customWidget: CustomOptions<never>;
  latest: SourceOptions<never>;
  tenantsPlugin: TenantsOptions;
}

type Builder = SectionBuilder<never>;
type Last<Items extends unknown[]> = Required<Items> extends [...unknown[], infer Item] ? Item : never;

export type SectionOptions = { [Kind in keyof Builder]: Last<Parameters<Builder[Kind]>> };
