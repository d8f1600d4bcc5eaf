// The entry point "staple/ui". What is exported here keeps working in every later release.
export { FormSection } from "./form/form-section";
export type { InputProps } from "./form/inputs/input-props";
export type { SectionProps } from "./form/sections/section-props";
export { useRow } from "./form/use-row";
export { Form, NotFoundPage } from "./lazy";
export type { CellProps } from "./list/cell-props";
export { ErrorPage } from "./shell/error-page";
export { PageHeader } from "./shell/page-header";
export type { CustomComponents } from "./shell/settings";
export { useTranslations } from "./shell/translations";
export { createIcon } from "./ui/create-icon";
