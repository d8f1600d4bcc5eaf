// The options that the core and Staple's own plugins accept, by declaration.
import { OPTIONS as CORE, SECTION_OPTIONS as CORE_SECTIONS } from "../../lib/engine/options/options";
import { ALL_OPTIONS } from "../../lib/plugins/all";
import { arrivalsPlugin } from "../../lib/plugins/arrivals";
import { conditionsPlugin } from "../../lib/plugins/conditions";
import { columnsPlugin } from "../../lib/plugins/columns";
import { CONVERSATION_SECTIONS } from "../../lib/plugins/conversations/sections";
import { SENDS_OPTIONS } from "../../lib/plugins/conversations/sending";
import { TEMPLATE_OPTIONS } from "../../lib/plugins/conversations/templates";
import { THREAD_OPTIONS } from "../../lib/plugins/conversations/thread";
import { POST_OPTIONS } from "../../lib/plugins/conversations/timeline";
import { CUSTOM_OPTIONS } from "../../lib/plugins/dashboard/custom";
import { SOURCE_OPTIONS } from "../../lib/plugins/dashboard/feed";
import { WIDGET_OPTIONS } from "../../lib/plugins/dashboard/list-widgets";
import { CHOICE_OPTIONS } from "../../lib/plugins/field-kinds/choices";
import { MONEY_OPTIONS } from "../../lib/plugins/field-kinds/money";
import { PERCENT_OPTIONS } from "../../lib/plugins/field-kinds/percent";
import { INBOX_OPTIONS } from "../../lib/plugins/inbox/declaration";
import { groupsPlugin } from "../../lib/plugins/groups";
import { TOTAL_OPTIONS } from "../../lib/plugins/groups/declaration";
import { JOB_OPTIONS } from "../../lib/plugins/jobs/check-jobs";
import { LIVE_OPTIONS } from "../../lib/plugins/live/declaration";
import { mailPlugin } from "../../lib/plugins/mail";
import { MAIL_OPTIONS } from "../../lib/plugins/mail/queue-mail";
import { mergePlugin } from "../../lib/plugins/merge";
import { DUPLICATE_OPTIONS, MERGE_OPTIONS } from "../../lib/plugins/merge/declaration";
import { NOTIFICATION_OPTIONS } from "../../lib/plugins/notifications/notify";
import { PREVIEW_OPTIONS } from "../../lib/plugins/preview/declaration";
import { COMPONENT_SECTION } from "../../lib/plugins/own-components/declaration";
import { proposalsPlugin } from "../../lib/plugins/proposals";
import { APPROVAL_OPTIONS } from "../../lib/plugins/proposals/declaration";
import { readingPlugin } from "../../lib/plugins/reading";
import { FIGURE_OPTIONS, READING_OPTIONS } from "../../lib/plugins/reading/declaration";
import { PUBLIC_FORM_OPTIONS } from "../../lib/plugins/public-forms/public-form";
import { relatedPlugin } from "../../lib/plugins/related";
import { ATTACH_OPTIONS } from "../../lib/plugins/related/attach/declaration";
import { RELATED_OPTIONS } from "../../lib/plugins/related/lists/declaration";
import { reorderPlugin } from "../../lib/plugins/reorder";
import { RICH_TEXT_OPTIONS } from "../../lib/plugins/rich-text/declaration";
import { TENANTS_OPTIONS } from "../../lib/plugins/tenants/declaration";
import { UPLOAD_OPTIONS } from "../../lib/plugins/storage/declaration";
import { S3_OPTIONS } from "../../lib/plugins/storage/s3-storage";

export const OPTIONS = {
  ...CORE,
  createAdmin: ALL_OPTIONS,
  resource: {
    ...CORE.resource,
    ...LIVE_OPTIONS,
    ...PREVIEW_OPTIONS,
    ...(mailPlugin().resourceOptions as { afterFailedMail: "function" }),
    ...(mergePlugin().resourceOptions as { merge: "any" }),
    ...(relatedPlugin().resourceOptions as { related: "list" }),
    ...(proposalsPlugin().resourceOptions as { approval: "object" }),
    ...(readingPlugin().resourceOptions as { reading: "any" }),
  },
  field: { ...CORE.field, ...(relatedPlugin().fieldOptions as { create: "any" }) },
  list: {
    ...CORE.list,
    ...(conditionsPlugin().listOptions as { conditions: "any" }),
    ...(groupsPlugin().listOptions as { totals: "list" }),
    ...(arrivalsPlugin().listOptions as { live: "text" }),
    ...(columnsPlugin().listOptions as { moreColumns: "any" }),
    ...(reorderPlugin().listOptions as { position: "any" }),
  },
  grant: { ...CORE.grant, ...(proposalsPlugin().grantOptions as { needsApproval: "any" }) },
  approval: APPROVAL_OPTIONS,
  total: TOTAL_OPTIONS,
  related: RELATED_OPTIONS,
  createForm: { ...CORE.createForm, ...LIVE_OPTIONS, ...PREVIEW_OPTIONS },
  action: { ...CORE.action, ...PREVIEW_OPTIONS },
  thread: THREAD_OPTIONS,
  post: POST_OPTIONS,
  sends: SENDS_OPTIONS,
  templates: TEMPLATE_OPTIONS,
  merge: MERGE_OPTIONS,
  duplicates: DUPLICATE_OPTIONS,
  reading: READING_OPTIONS,
  figure: FIGURE_OPTIONS,
  mail: MAIL_OPTIONS,
  notification: NOTIFICATION_OPTIONS,
  inbox: INBOX_OPTIONS,
  publicForm: { ...PUBLIC_FORM_OPTIONS, ...LIVE_OPTIONS, ...PREVIEW_OPTIONS },
  job: JOB_OPTIONS,
  money: MONEY_OPTIONS,
  percent: PERCENT_OPTIONS,
  choice: CHOICE_OPTIONS,
  upload: UPLOAD_OPTIONS,
  richText: RICH_TEXT_OPTIONS,
  s3Storage: S3_OPTIONS,
  widget: WIDGET_OPTIONS,
  customWidget: CUSTOM_OPTIONS,
  latest: SOURCE_OPTIONS,
  tenantsPlugin: TENANTS_OPTIONS,
};

export const SECTION_OPTIONS = {
  ...CORE_SECTIONS,
  json: CORE_SECTIONS.own,
  attach: ATTACH_OPTIONS,
  component: COMPONENT_SECTION.options,
  timeline: CONVERSATION_SECTIONS.timeline.options,
  newChild: CONVERSATION_SECTIONS.newChild.options,
};
