import type { Admin, Resource } from "../engine/admin";
import type { Context } from "../engine/context";
import type { Form, Subject } from "../engine/forms/form";
import { buildSubmission } from "../engine/forms/read/build-submission";
import { submitForm, viewForm } from "../engine/forms/submit-form";
import { problemsOf } from "../engine/forms/view-fields";
import { prepareAction } from "../engine/lists/actions/record-actions";
import { viewList } from "../engine/lists/view-list";
import { deleteRecord } from "../engine/writes/delete-record";

type Key = string | number | bigint;

export interface TestResult {
  status: "saved" | "invalid" | "edited" | "repeated" | "proposed";
  /** The id of the form's own record, once that is stored. */
  key: string | null;
  /** The validation errors by input or section, and under "form" those of the whole form. */
  errors: Record<string, string>;
}

export interface SaveOptions extends Pick<Subject, "records"> {
  /** The record to change. Without it, one is created. */
  key?: Key | null;
  /** The button to press, such as "save_bio". By default "save". */
  button?: string;
}

export interface TestUser {
  /** For `readRecords`, `submitForm` and your own functions. */
  context: Context;
  /** Opens the form of a resource, or one of `createForm`, types in these values, and saves. */
  save(form: string | Form<unknown>, values: object, options?: SaveOptions): Promise<TestResult>;
  /** Runs an action on a record, with these values in its fields. */
  run(resource: string, key: Key, action: string, values?: object): Promise<TestResult>;
  /** The ids on the first page of a list. `query` is that of its URL, as in "status=OPEN". */
  list(resource: string, query?: string): Promise<string[]>;
  delete(resource: string, key: Key): Promise<void>;
}

export function testUser(context: Context): TestUser {
  const { admin } = context;
  return {
    context,
    save(given, values, { key, button, records } = {}) {
      const form = typeof given === "string" ? resourceCalled(admin, given).form : given;
      return submit(context, form, values, { key: key == null ? null : String(key), records }, button);
    },
    async run(resource, key, name, values = {}) {
      const { form } = await prepareAction(context, resourceCalled(admin, resource), {
        key: String(key),
        name,
      });
      const { status, errors } = await submit(context, form, { values }, {});
      const byField = Object.entries(errors).map(([input, error]) => [input.replace(/^values\./, ""), error]);
      return { status, key: String(key), errors: Object.fromEntries(byField) };
    },
    async list(name, query = "") {
      const { rows } = await viewList(context, resourceCalled(admin, name), new URLSearchParams(query));
      return rows.map(([key]) => key);
    },
    delete: async (name, key) => void (await deleteRecord(context, resourceCalled(admin, name), String(key))),
  };
}

async function submit(
  context: Context,
  form: Form<unknown>,
  values: object,
  subject: Subject,
  button?: string,
): Promise<TestResult> {
  const view = await viewForm(context, form, subject);
  const outcome = await submitForm(context, form, buildSubmission(values, { view, button }), subject);
  if ("key" in outcome) return { status: outcome.status, key: outcome.key, errors: {} };
  const { sections, errors } = await outcome.view();
  const problems = problemsOf(sections).map(({ id, message }) => [id.replace(/^section-/, ""), message]);
  if (errors.length > 0) problems.push(["form", errors.join(" ")]);
  return { status: outcome.status, key: subject.key ?? null, errors: Object.fromEntries(problems) };
}

function resourceCalled({ resources }: Admin, name: string): Resource {
  const resource = resources.get(name);
  if (resource) return resource;
  throw new Error(`There is no resource "${name}". There are: ${[...resources.keys()].join(", ")}.`);
}
