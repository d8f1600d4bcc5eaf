// What a developer writes to let a parent's form attach its children.
import type { SectionOptions } from "../../../engine/forms/declaration";
import type { Row } from "../../../engine/model/metadata";
import type { Shape } from "../../../engine/options/check-options";
import { SECTION_OPTIONS } from "../../../engine/options/options";
import type { User } from "../../../engine/user";

export interface AttachOptions<Parent = Row, Where = Row> extends Omit<
  SectionOptions,
  "fields" | "folded" | "rule" | "beforeSave" | "afterSave" | "message"
> {
  /** Returns a Prisma `where` for the records that can be attached. `record` is the parent, or null while it is new. */
  where?: (scope: { user: User; record: Parent | null }) => Where;
}

export const ATTACH_OPTIONS = {
  label: "translatable",
  help: "translatable",
  aside: "flag",
  tab: "translatable",
  width: SECTION_OPTIONS.own.width,
  visible: "any",
  where: "function",
} satisfies Shape;
