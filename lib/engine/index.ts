// The engine's public API. What is exported here keeps working in every later release.
export { authorizeAdministrator } from "./access/rules";
export { type Admin, createAdmin } from "./admin";
export type { Context, User } from "./context";
export { widget } from "./dashboard/widgets";
export { computedField, plainField } from "./fields/extra-fields";
export type { FieldKind } from "./fields/kind";
export { createForm } from "./forms/declare/compile-form";
export { buildSubmission } from "./forms/read/build-submission";
export { type Outcome, submitForm, viewForm } from "./forms/submit-form";
export type { FormView } from "./forms/view";
export { bulkAction, type ListOptions } from "./lists/declaration";
export { Refusal } from "./refusal";
export { resource } from "./resource";
