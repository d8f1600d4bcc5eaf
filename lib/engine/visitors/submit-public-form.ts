// What a visitor may do with a public form. Nothing that comes back from here holds a stored value.
import { visitor } from "../access/rules";
import { withGrants } from "../access/with-grants";
import type { AdminContext } from "../admin";
import type { Intent } from "../forms/read/intent";
import { TRAP } from "../forms/names";
import { Submission, uploadsIn } from "../forms/read/submission";
import { submitForm, viewForm } from "../forms/submit-form";
import type { FormView } from "../forms/view";
import { mapSections } from "../forms/view-fields";
import { A_VISITOR } from "../history/edits";
import type { LanguageChoice } from "../i18n/languages";
import { msg } from "../i18n/translatable";
import { translate } from "../i18n/translate";
import { whereNone } from "../model/keys";
import { named } from "../model/lookup";
import { NotFound, Refusal } from "../refusal";
import type { PublicForm } from "./public-form";
import { countRequest, countSave } from "./visitor-limits";

export type PublicOutcome =
  | { status: "sent"; message: string }
  | { status: "invalid" | "edited"; intent: Intent; view: () => Promise<FormView> };

export function requireOpen({ open }: PublicForm): void {
  if (open() !== true) throw new NotFound(msg("There is no such page."));
}

export function visitorContext(
  { admin, db }: Pick<AdminContext, "admin" | "db">,
  { access }: PublicForm,
  language: LanguageChoice,
): AdminContext {
  return withGrants({ admin, db, user: visitor(A_VISITOR.key, language) }, (model) => {
    const { create, read } = named(access, model.name) ?? {};
    // Nothing is allowed without reading, so creating comes with the right to read no record at all.
    return create
      ? { create, read: read || (() => whereNone(model.key[0] ?? "")), handOver: true }
      : { read };
  });
}

export async function viewPublicForm(context: AdminContext, declared: PublicForm): Promise<FormView> {
  requireOpen(declared);
  return forVisitor(context, declared, await viewForm(context, declared.form));
}

/** `client` is the IP address that it came from. */
export async function submitPublicForm(
  context: AdminContext,
  declared: PublicForm,
  data: FormData,
  client: string,
): Promise<PublicOutcome> {
  requireOpen(declared);
  const { form, recipient } = declared;
  const typed = Submission.from(data);
  if (typed.text(TRAP)) {
    // A browser's autofill can fall into the trap too, so it is refused openly, and sending again works.
    data.delete(TRAP);
    throw new Refusal(msg("A hidden field was filled in, as robots do. If you are a person, send it again."));
  }
  await countRequest(
    context.db,
    form.name,
    client,
    uploadsIn(data).map(([, file]) => file.size),
  );
  // With only the one button, no section can be saved without the rest.
  for (const name of typed.names()) if (name.startsWith("save_")) data.delete(name);

  const precondition: typeof form.precondition = ({ db }) =>
    countSave(db, form.name, client, recipient && typed.text(recipient));
  const outcome = await submitForm(
    context,
    { ...form, precondition, message: form.message ?? (() => "") },
    data,
  );
  if (outcome.status === "saved" || outcome.status === "repeated")
    return { status: "sent", message: outcome.message };
  const { status, intent } = outcome;
  return { status, intent, view: async () => forVisitor(context, declared, await outcome.view()) };
}

function forVisitor({ user }: AdminContext, { title }: PublicForm, view: FormView): FormView {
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
  return { ...view, key: null, title: translate(title, user), sections };
}
