// What a visitor may do with a public form. Without a private link, nothing that comes back from here holds a stored value.
import { visitor } from "../../engine/access/rules";
import { withGrants } from "../../engine/access/with-grants";
import type { Context } from "../../engine/context";
import { readFile, type StoredFile } from "../../engine/files/stored-files";
import { TRAP } from "../../engine/forms/names";
import type { Intent } from "../../engine/forms/read/intent";
import { Submission, uploadsIn } from "../../engine/forms/read/submission";
import { submitForm, viewForm } from "../../engine/forms/submit-form";
import type { FormView } from "../../engine/forms/view";
import { mapSections } from "../../engine/forms/view-fields";
import { A_VISITOR } from "../../engine/history/edits";
import type { LanguageChoice } from "../../engine/i18n/languages";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { mapKeyColumns, keyOf, whereNone } from "../../engine/model/keys";
import { named } from "../../engine/model/lookup";
import type { Row } from "../../engine/model/metadata";
import { NotFound, Refusal } from "../../engine/refusal";
import { showsFile } from "../conversations/view";
import { readPicture } from "../storage/read-upload";
import type { PublicForm } from "./public-form";
import { countRequest, countSave } from "./visitor-limits";

export type PublicOutcome =
  | { status: "sent"; message: string }
  | { status: "invalid" | "edited"; intent: Intent; view: () => Promise<FormView> };

export function requireOpen({ open }: PublicForm): void {
  if (open() !== true) throw new NotFound(msg("There is no such page."));
}

export interface Visit extends Context {
  /** For a form with `find`, the key of its record. */
  key?: string;
  /** The form that the private link opens. */
  form?: PublicForm["form"];
  /** What its link calls that record. */
  title?: string;
}

/** The visit that a private link allows. */
export async function openVisit(
  base: Pick<Context, "admin" | "db">,
  declared: PublicForm,
  language: LanguageChoice,
  token: string,
): Promise<Visit> {
  const { find, identify } = declared;
  const { model } = declared.form;
  if (!find || !model) return visitorContext(base, declared, language);
  const found = /^[!-~]{16,200}$/.test(token) ? await find({ token, db: base.db }) : null;
  const where = found && mapKeyColumns(found, model.key);
  if (!where) throw new NotFound(msg("This link is not valid any more."));
  const onlyThis = (): Row => where;
  const context = withGrants(visitorContext(base, declared, language), (each, grant) =>
    each === model
      ? { ...grant, create: false, read: onlyThis, update: Boolean(grant.update) && onlyThis }
      : grant,
  );
  const { email = "", title } = (await identify?.({ token, db: base.db })) ?? {};
  return {
    ...context,
    user: { ...context.user, email },
    key: keyOf(model, where),
    form: declared.form,
    title,
  };
}

export function visitorContext(
  { admin, db }: Pick<Context, "admin" | "db">,
  { access }: PublicForm,
  language: LanguageChoice,
): Context {
  return withGrants({ admin, db, user: visitor(A_VISITOR.key, language) }, (model) => {
    const grant = named(access, model.name) ?? {};
    // Nothing is allowed without reading, so creating comes with the right to read no record at all.
    return grant.create
      ? { ...grant, read: grant.read || (() => whereNone(model.key[0] ?? "")), handOver: true }
      : grant;
  });
}

/** Only one that a post on the visit's page shows. The grants may reach more, such as the original of a mail. */
export async function readVisitorsFile(context: Visit, id: string): Promise<StoredFile> {
  const { form, key } = context;
  if (!form || key === undefined || !(await showsFile(context, form, key, id)))
    throw new NotFound(msg("There is no such file."));
  return (await readPicture(context, id)) ?? readFile(context, id, false);
}

export async function viewPublicForm(context: Visit, declared: PublicForm): Promise<FormView> {
  requireOpen(declared);
  return forVisitor(context, declared, await viewForm(context, declared.form, { key: context.key }));
}

/** `client` is the IP address that it came from. */
export async function submitPublicForm(
  context: Visit,
  declared: PublicForm,
  data: FormData,
  client: string,
): Promise<PublicOutcome> {
  requireOpen(declared);
  const { form, recipient } = declared;
  const typed = Submission.from(data);
  if (typed.text(TRAP)) {
    // A browser's autofill can fill in the honeypot too. So show an error, and let a second attempt succeed.
    data.delete(TRAP);
    throw new Refusal(msg("A hidden field was filled in, as robots do. If you are a person, send it again."));
  }
  const sizes = uploadsIn(data).map(([, file]) => file.size);
  await countRequest(context.db, form.name, client, sizes);
  // With only the one button, no section can be saved without the rest.
  for (const name of typed.names()) if (name.startsWith("save_")) data.delete(name);

  const precondition: typeof form.precondition = ({ db }) =>
    countSave(db, form.name, client, recipient && typed.text(recipient));
  const limited = { ...form, precondition, message: form.message ?? (() => "") };
  const outcome = await submitForm(context, limited, data, { key: context.key });
  if (outcome.status !== "invalid" && outcome.status !== "edited")
    return { status: "sent", message: outcome.message };
  const { status, intent } = outcome;
  return { status, intent, view: async () => forVisitor(context, declared, await outcome.view()) };
}

function forVisitor({ user, key, title }: Visit, declared: PublicForm, view: FormView): FormView {
  const sections = mapSections(view.sections, (section) => ({
    ...section,
    button: undefined,
    entries: section.entries.map((entry) => ({
      ...entry,
      // Those links need a session.
      fields: entry.fields.map((field) => ({
        ...field,
        picked: field.picked?.map(({ value, label }) => ({ value, label })),
      })),
    })),
  }));
  const heading = key === undefined ? translate(declared.title, user) : (title ?? view.title);
  return { ...view, key: null, title: heading, sections };
}
