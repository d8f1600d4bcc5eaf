// What a developer writes to say which changes need approval, and who gives it.
import type { Sections } from "../../engine/forms/declaration";
import type { Row } from "../../engine/model/metadata";
import type { RowOf } from "../../engine/model/types";
import type { Shape } from "../../engine/options/check-options";
import type { RoleName, User } from "../../engine/user";

export interface ApprovalOptions<Stored = Row> {
  /**
   * Returns true for a write that needs approval whoever makes it, also an administrator. `before` is null
   * for a new record, and `record` is null for a deleted one.
   */
  when?: (scope: { record: Stored | null; before: Stored | null; user: User }) => boolean;
  /** The roles that review, besides administrators. By default, every role that needs no approval for the change. */
  reviewers?: RoleName[];
}

export const APPROVAL_OPTIONS = { when: "function", reviewers: "list" } satisfies Shape;

declare module "../../engine/access/grant" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Grant<Where, Name, Relation> {
    /** Makes the role's changes proposals: all of them, or those to these fields and sections. */
    needsApproval?: boolean | Name[];
  }
}

declare module "../../engine/declaration" {
  interface Declaration {
    approval?: ApprovalOptions;
  }
}

declare module "../../engine/resource" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ResourceOptions<M, S extends Sections> {
    /** Which changes are proposals for everyone, and who reviews them. */
    approval?: ApprovalOptions<RowOf<NoInfer<M>>>;
  }
}
