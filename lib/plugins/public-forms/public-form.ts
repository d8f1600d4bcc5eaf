// A form for people who are not signed in.
import { checkRules } from "../../engine/access/check-access";
import type { Grant } from "../../engine/access/grant";
import type { Admin } from "../../engine/admin";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import { isFileField } from "../../engine/fields/file";
import type { FormDeclaration, OwnForm, RecordsOf, Sections } from "../../engine/forms/declaration";
import { compileForm } from "../../engine/forms/declare/compile-form";
import type { FreeSectionBuilder, SectionBuilder } from "../../engine/forms/declare/section-builder";
import type { Form, Section } from "../../engine/forms/form";
import type { Translatable } from "../../engine/i18n/translatable";
import { modelOf } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { isOwnModel } from "../../engine/model/own-names";
import type { FieldOf, ModelName, OneOf, RowOf, Transaction, WhereOf } from "../../engine/model/types";
import { checkAmong, checkOptions, type Shape, withAdded } from "../../engine/options/check-options";
import { FORM_OPTIONS } from "../../engine/options/options";
import { withErrorContext, Refusal } from "../../engine/refusal";

type BuilderFor<M> = M extends null ? FreeSectionBuilder : SectionBuilder<M>;

export interface PublicFormOptions<M, S extends Sections> extends OwnForm<BuilderFor<M>, S> {
  /** The page's heading. */
  title: Translatable;
  /** A sentence below the heading. */
  help?: Translatable;
  /** The name of a setting that must be "true", or a function. While it is off, the page and its action do not exist. */
  open: string | (() => boolean);
  /**
   * All that a visitor may do, by model. `read` is for the choices of a select, and for what a timeline
   * shows. A section without its grant is an error at start.
   */
  access: {
    [Name in ModelName]?: Pick<
      Grant<WhereOf<Name>, FieldOf<Name>, OneOf<Name>>,
      "create" | "read" | "update" | "editable"
    >;
  };
  /** Makes it the page of a stored record: the one that this gives for the `token` in the address. No other can be read or changed. */
  find?: (scope: { token: string; db: Transaction }) => Promise<Partial<RowOf<M>> | null | undefined>;
  /**
   * With `find`, says whose link it is. Rules and hooks get that address as `user.email`. A `title` heads the
   * page in place of the record's own.
   */
  identify?: (scope: { token: string; db: Transaction }) => Promise<{ email: string; title?: string }>;
  /** The input whose email address your hook will write to. The limit `publicToRecipient` holds for it. */
  recipient?: string;
}

export interface PublicForm<Records = unknown> extends Pick<
  PublicFormOptions<never, Sections>,
  "title" | "help" | "recipient" | "identify"
> {
  open: () => boolean;
  access: Record<string, Grant | undefined>;
  find?: (scope: { token: string; db: Transaction }) => Promise<Row | null | undefined>;
  form: Form<Records>;
}

export const PUBLIC_FORM_OPTIONS = {
  ...FORM_OPTIONS,
  title: "translatable",
  help: "translatable",
  open: "function",
  access: "object",
  recipient: "text",
  find: "function",
  identify: "function",
} satisfies Shape;

/** The form creates or shows a record of `model`, or with null joins unrelated ones. It is checked here and now. */
export function createPublicForm<M extends ModelName | null, S extends Sections>(
  admin: Admin,
  name: string,
  model: M,
  options: PublicFormOptions<M, S>,
): PublicForm<RecordsOf<S>> {
  return withErrorContext(`createPublicForm("${name}")`, () => {
    const given = options?.open;
    const open = typeof given === "string" ? () => process.env[given] === "true" : given;
    checkOptions({ ...options, open }, withAdded(PUBLIC_FORM_OPTIONS, admin.plugins, "formOptions"));
    if (!hasPlugin(admin, "public-forms"))
      throw new Refusal("Give createAdmin the plugin publicFormsPlugin().");
    const { title, help, recipient, find, identify, access = {} } = options as Omit<PublicForm, "form">;
    if (!title || !open) throw new Refusal("Give it a title, and say with open when it is on.");
    for (const [other, grant = {}] of Object.entries(access)) {
      withErrorContext(`access.${other}`, () => {
        if (isOwnModel(modelOf(admin.schema, other).name))
          throw new Refusal("A visitor gets no access to Staple's own models.");
        checkOptions(grant, { create: "any", read: "any", ...(find && { update: "any", editable: "list" }) });
        checkRules(grant);
      });
    }
    const declaration = { ...options, name: `public ${name}` } as FormDeclaration;
    const form = compileForm(admin, model === null ? null : modelOf(admin.schema, model), declaration);
    if (find && !form.model) throw new Refusal("With find, the form needs a model.");
    if (identify && !find) throw new Refusal("With identify, the form needs find.");
    const needed = find ? "read" : "create";
    if (form.model && !access[form.model.name]?.[needed])
      throw new Refusal(`Add ${form.model.name}: { ${needed}: true } to its access.`);
    for (const section of form.sections) checkSection(section, access, form.model);
    const inputs = form.sections.flatMap((section) =>
      section.fields.map((field) => `${section.name}.${field.name}`),
    );
    if (recipient !== undefined) checkAmong("recipient", recipient, inputs);
    return { title, help, open, recipient, find, identify, access, form: form as Form<RecordsOf<S>> };
  });
}

/** Without its grant, a section or a field would be left out silently. */
function checkSection(
  { name, model, fields, sections }: Section,
  access: PublicForm["access"],
  own: Model | null,
): void {
  if (model && model !== own && !access[model.name]?.create)
    throw new Refusal(`For the section "${name}", add ${model.name}: { create: true } to its access.`);
  for (const { name: field, target, input } of fields.filter((each) => !isFileField(each))) {
    if (target && (input === "picker" || !access[target.model.name]?.read))
      throw new Refusal(
        `"${field}" would show ${target.model.name} records to anyone. If that is meant, make its input "select", and grant read.`,
      );
  }
  for (const inner of sections) checkSection(inner, access, own);
}
