// The entry point "staple/ui". What is exported here keeps working in every later release.
export type { InputProps } from "./form/inputs/input-props";
export { Form } from "./lazy";
export type { CellProps } from "./list/cell-props";
export { ErrorPage, NotFoundPage } from "./shell/fallback-pages";
export { PageHeader } from "./shell/page-header";
export type { CustomComponents } from "./shell/settings";
export { createIcon } from "./ui/create-icon";
