import { authorize } from "../../engine/access/rules";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { Form } from "../../engine/forms/form";
import { inOperation } from "../../engine/history/in-operation";
import { msg, verbatim } from "../../engine/i18n/translatable";
import { Refusal } from "../../engine/refusal";
import { cellReader } from "./cell-readers";
import { chooseMatch } from "./choose-match";
import { checkSpellings } from "./column-spellings";
import { importColumns, importForm } from "./columns";
import { creatorOf } from "./create-missing";
import { importRows } from "./import-rows";
import { detectLayout, type Layout } from "./layout";
import { checkNamesakes, NamesakeFound } from "./namesakes";
import type { Plan } from "./plan";
import { recallChoices, rememberChoices } from "./remembered-choices";
import { type Report, startReport } from "./report";
import type { ImportFile } from "./sheets/read-sheet";

export type Mode = "dry run" | "all or nothing" | "valid only";

export interface ImportOptions {
  plan: Plan;
  mode: Mode;
  /** Whether a plan with no `map` takes up the user's last choices for the same headings. */
  recalls?: boolean;
  /** Whether this plan's choices are kept for the next such file. */
  remembers?: boolean;
  onProgress?: (done: number, total: number) => void;
}

class Rollback extends Error {}

/** A dry run does all that an import does, hooks included, and then undoes it. */
export async function importFile(
  outer: Context,
  resource: Resource,
  file: ImportFile,
  options: ImportOptions,
): Promise<Report> {
  authorize(outer, resource.model, "create");
  const { mode, recalls, remembers, onProgress } = options;
  checkSpellings(options.plan);
  checkNamesakes(options.plan);
  const whole = importForm(outer, resource);
  const columns = await importColumns(outer, resource, whole);
  const recall = (headings: string[]): Promise<Plan | undefined> =>
    recallChoices(outer, resource, columns, headings);
  const layout = await detectLayout(file, columns, options.plan, outer.user, recalls ? recall : undefined);
  const { plan } = layout;
  const barred = layout.creatable.find((column) => !creatorOf(outer, resource.model, column));
  if (barred)
    throw new Refusal(
      msg("Records for {field} cannot be created from a name alone, or not by you.", { field: barred.name }),
    );
  if (layout.questions.length === 0) await chooseMatch(outer, resource, layout, plan);
  const readers = new Map(
    layout.sources.map((source) => [source, cellReader(source, layout, plan, outer.user)]),
  );
  const report = startReport(layout, readers, outer.user);
  if (layout.questions.length > 0 || layout.sources.length === 0) return report;

  try {
    const importing = mode === "dry run" ? mode : "for real";
    const operation = { kind: "import", name: verbatim(file.name), model: resource.model.name };
    await inOperation({ ...outer, importing, isDryRun: mode === "dry run" }, operation, async (context) => {
      const form = withoutUnusedFields(whole, layout);
      const isAllOrNothing = mode === "all or nothing";
      await importRows({ context, resource, form, layout, readers, report, isAllOrNothing, onProgress });
      report.refused.sort((one, other) => one.line - other.line);
      if (mode === "dry run" || (isAllOrNothing && report.refused.length > 0)) throw new Rollback();
      report.isStored = true;
      if (report.created + report.updated > 0) report.change = context.change;
    });
  } catch (error) {
    if (error instanceof NamesakeFound)
      return { ...startReport(layout, readers, outer.user), questions: [error.question] };
    if (!(error instanceof Rollback)) throw error;
  }
  if (remembers) await rememberChoices(outer, resource, layout);
  return report;
}

/** Without the fields that the file lacks and that could not affect a save. Reading them for every row takes time. */
function withoutUnusedFields(form: Form, { sources }: Layout): Form {
  const sections = form.sections.map((section) => {
    const isUsed = (name: string): boolean =>
      sources.some(({ column }) => column.input === `${section.name}.${name}`);
    // An entry that is left blank is not saved, and nor is what it holds.
    if (
      section.relation?.list &&
      !section.isKeyed &&
      !sources.some(({ column }) => column.section.name === section.name)
    )
      return { ...section, sections: [] };
    const isControlling = (name: string): boolean =>
      section.fields.some(({ showWhen = {} }) => name in showWhen);
    const fields = section.fields.filter(
      (field) =>
        isUsed(field.name) ||
        field.required ||
        field.isPlain ||
        field.default !== undefined ||
        field.where ||
        isControlling(field.name) ||
        section.relation,
    );
    return { ...section, fields };
  });
  return { ...form, sections };
}
