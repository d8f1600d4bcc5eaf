// The entry point "staple": the core with all of Staple's plugins. What is exported here keeps working in every later release.
export * from "./core";
export { createAdmin } from "../plugins/all";
export type { TimelineSource } from "../plugins/conversations";
export { widget } from "../plugins/dashboard";
export { choices, colour, money, percent, tags } from "../plugins/field-kinds";
export { type IncomingMail, inbox } from "../plugins/inbox";
export { job } from "../plugins/jobs";
export { json } from "../plugins/json-fields";
export { liveField, type LiveScope } from "../plugins/live";
export { isMailSetUp, type FailedMail, type Mail, type MailContent, readAddresses } from "../plugins/mail";
export type { MergeOptions } from "../plugins/merge";
export type { OwnComponentProps } from "../plugins/own-components";
export { createPublicForm } from "../plugins/public-forms";
export { renderRichText, richText } from "../plugins/rich-text";
