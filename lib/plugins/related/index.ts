// The entry point "staple/plugins/related": a record's children as lists, attaching them, and creating from a picker.
import type { Admin } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { SectionDeclaration, Sections } from "../../engine/forms/declaration";
import type { FormState } from "../../engine/forms/state";
import type { Row } from "../../engine/model/metadata";
import type { ChildrenOf, RowOf, TargetOf, WhereOf } from "../../engine/model/types";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext, Refusal } from "../../engine/refusal";
import { attachSection } from "./attach/attach-section";
import { ATTACH_OPTIONS, type AttachOptions } from "./attach/declaration";
import { showMoves } from "./attach/moves";
import { withCreation } from "./create/with-creation";
import { compileRelated, type Related } from "./lists/compile-related";
import type { RelatedOptions } from "./lists/declaration";

declare module "../../engine/resource" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ResourceOptions<M, S extends Sections> {
    /** The children to list on a record's page, as in `["tickets"]`. Their model needs a resource. */
    related?: (ChildrenOf<M> | RelatedOptions<ChildrenOf<M>>)[];
  }
}

declare module "../../engine/declaration" {
  interface Declaration {
    related?: (string | RelatedOptions)[];
  }
}

declare module "../../engine/admin" {
  interface Resource {
    related?: Related[];
  }
}

declare module "../../engine/fields/field" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface FieldOptions<Value = unknown, Stored = Row, Other = Row, Where = Row, Owner = Row> {
    /**
     * Lets the user create a relation's record in place. It is the fields to ask for, or true for the title and
     * those that are required.
     */
    create?: boolean | Exclude<keyof Where & string, "AND" | "OR" | "NOT">[];
  }
}

declare module "../../engine/forms/declare/section-builder" {
  interface SectionBuilder<M> {
    /** The children, of which the user can attach existing ones and detach present ones. */
    attach<R extends ChildrenOf<M>>(
      relation: R,
      options?: AttachOptions<RowOf<M>, WhereOf<TargetOf<M, R>>>,
    ): SectionDeclaration<null, "attach" | "detach">;
  }
}

export function relatedPlugin(): Plugin {
  return {
    name: "related",
    resourceOptions: { related: "list" },
    fieldOptions: { create: "any" },
    sections: {
      attach: {
        options: ATTACH_OPTIONS,
        compile: (location, relation: string, options?: AttachOptions) =>
          attachSection(location, relation, options),
      },
    },
    adaptSection: withCreation,
    setUp: compileLists,
    prepareForms: async (context, forms, purpose) =>
      purpose === "show" ? prepareViews(context, forms) : undefined,
    web: () => import("./web"),
  };
}

function compileLists(admin: Admin): void {
  for (const resource of admin.resources.values()) {
    const { related = [] } = resource.declaration;
    if (related.length === 0) continue;
    withErrorContext(`resource("${resource.model.name}")`, () =>
      withErrorContext("related", () => {
        resource.related = related.map((each) => compileRelated(admin, resource, each));
        resource.hasPanels = true;
        if (new Set(resource.related.map(({ relation }) => relation)).size < related.length)
          throw new Refusal("It lists a relation twice. Remove one.");
      }),
    );
  }
}

async function prepareViews(context: Context, forms: FormState[]): Promise<void> {
  for (const form of forms) {
    for (const state of form.sections)
      if (state.section.attaches) await showMoves(context, state.section.attaches, state);
    // This part tells a record's lists of each save.
    const resource = context.admin.resources.get(form.form.name);
    if (resource?.related && resource.form === form.form && form.root.stored)
      form.view = { ...form.view, parts: [...(form.view?.parts ?? []), "related"] };
  }
}
