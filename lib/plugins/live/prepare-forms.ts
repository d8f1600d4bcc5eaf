import { ADMINISTRATOR, unrestricted } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import type { Stored } from "../../engine/forms/form";
import { readIntent } from "../../engine/forms/read/intent";
import { loadSections } from "../../engine/forms/read/load-records";
import { type FormState, isSectionChanged, setSaving } from "../../engine/forms/state";
import { applyToPage } from "./apply-to-page";
import { applyToSave } from "./apply-to-save";
import { outline } from "./outline";
import { loadPicked } from "./picked-records";
import { type LiveForm, runLive } from "./run-live";
import { following } from "./suggestions";

/** A form that is refused is shown next, as it was prepared for its save. */
const prepared = new WeakSet<FormState>();

/** The forms of one call, such as the rows of an import, share their queries. */
export async function prepareForms(
  context: Context,
  given: FormState[],
  purpose: "save" | "show",
): Promise<void> {
  const forms = given.filter((form) => form.form.live && !prepared.has(form));
  if (forms.length === 0) return;
  const all = await loadWhatIsUnseen(context, forms);
  const outlines = forms.map((form) => ({ form, ...outline(form, all) }));
  const findPicked = await loadPicked(
    context,
    outlines.flatMap(({ records }) => records),
  );
  for (const { form, sections } of outlines) {
    prepared.add(form);
    // A wizard's step and the check of one input validate too, and store nothing.
    const isSave = purpose === "save" && readIntent(form.submission).verb === "save";
    await prepare({ context, form, sections, findPicked }, isSave);
  }
}

async function loadWhatIsUnseen(
  context: Context,
  forms: FormState[],
): Promise<Stored["sections"] | undefined> {
  const rows = forms.flatMap(({ root }) => (root.stored ? [root.stored] : []));
  const [first] = forms;
  // An administrator too may be without a section, through its option `visible`.
  const isWhole = ({ form, sections }: FormState): boolean => sections.length === form.sections.length;
  if (!first || rows.length === 0 || (context.user.role === ADMINISTRATOR && forms.every(isWhole)))
    return undefined;
  return loadSections(unrestricted(context, context.user.scope), first.form, rows, {}, "show");
}

async function prepare(live: LiveForm, isSave: boolean): Promise<void> {
  const { form } = live;
  const stored = form.root.stored ? await runLive(live, () => false) : undefined;
  const page = await runLive(live, () => true, following(form, stored));
  const isWholeForm = form.sections.every((state) => state.saving || !isSectionChanged(state));
  applyToPage(form, page);
  if (!isSave) return;

  // Without JavaScript, and in a program's request, a suggestion is first made by the save itself.
  for (const state of isWholeForm ? form.sections : [])
    if (isSectionChanged(state) && !page.hidden.has(state) && state.shown === undefined)
      setSaving(state, true);
  const followed = new Map(page.followed.map(({ place, text }) => [place, text]));
  const save = isWholeForm
    ? page
    : await runLive(
        live,
        (_, top) => Boolean(top.saving),
        (_, place) => followed.get(place),
      );
  applyToSave(form, { page, save, stored });
}
