// A save or an action, through the API's own operations. A preview runs the same.
import { z } from "zod";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { inEnglish } from "../../engine/i18n/translate";
import { bulkForm } from "../../engine/lists/actions/apply-bulk";
import { recordActionsOf } from "../../engine/lists/actions/record-actions";
import type { Row } from "../../engine/model/metadata";
import { InvalidBody, writeRecord } from "../api/operations";
import { runRecordAction } from "../api/run-action";
import { MERGE } from "../merge/declaration";
import type { Answer } from "./answer";
import { describeSections, expectedAt, type SectionShape } from "./describe-form";
import { InvalidValues, Mistake } from "./explain-error";
import type { SaveListener } from "./outcome";

export const VALUES = z.record(z.string(), z.unknown());

export const REQUEST_ID = z
  .string()
  .min(8)
  .max(200)
  .describe(
    "A new random text for each change, such as a UUID. If a call gets no answer, repeat it with the same one: it is stored only once.",
  );

interface Write {
  values: Row;
  requestId?: string;
}

/** The same id in another scope is another request. */
function requestOf({ user }: Context, { values, requestId }: Write): Parameters<typeof writeRecord>[2] {
  const idempotencyKey = requestId ? encodeURIComponent(JSON.stringify([user.scope, requestId])) : null;
  return { json: values, query: new URLSearchParams(), idempotencyKey, key: null };
}

export function saveValues(
  context: Context,
  resource: Resource,
  write: Write & { key: string | null; ifMatch?: string },
): ReturnType<typeof writeRecord> {
  const { key, ifMatch } = write;
  return writeRecord(context, resource, { ...requestOf(context, write), key, ifMatch }).catch(
    (error: unknown) =>
      explainInvalid(error, async () => ({
        fields: {},
        sections: await describeSections(context, resource.model, resource.form.sections),
      })),
  );
}

export async function runAction(
  context: Context,
  resource: Resource,
  write: Write & { key: string; name: string },
): ReturnType<typeof runRecordAction> {
  const { key, name } = write;
  const actions = await describeActions(context, resource);
  const action = actions.find((each) => each.name === name);
  if (!action) throw new Mistake("There is no such action.", { actions: actions.map((each) => each.name) });
  return runRecordAction(context, resource, { ...requestOf(context, write), key, name }).catch(
    (error: unknown) => explainInvalid(error, async () => action),
  );
}

const MERGE_FIELDS = {
  with: { type: "id of the duplicate, which is removed", required: true },
  values: { type: 'By field, which value stays: "own", "other" or "both"' },
};

export async function describeActions(
  context: Context,
  resource: Resource,
): Promise<({ name: string } & SectionShape)[]> {
  const actions = recordActionsOf(context, resource).filter(
    ({ name, hasPage }) => !hasPage || name === MERGE,
  );
  return Promise.all(
    actions.map(async (action) => {
      const { name, label, confirm, hasPage } = action;
      // Only its form has the fields compiled.
      const form = bulkForm(context, { resource, action, keys: [], where: {} }, "", async () => ({}));
      const { values } = await describeSections(context, null, form.sections);
      const fields = hasPage ? MERGE_FIELDS : (values?.fields ?? {});
      return { name, label: inEnglish(label), warning: confirm && inEnglish(confirm), fields };
    }),
  );
}

/** Adds to each error what its field takes. */
async function explainInvalid(error: unknown, loadShape: () => Promise<SectionShape>): Promise<never> {
  if (!(error instanceof InvalidBody)) throw error;
  const shape = await loadShape();
  const errors = Object.entries(error.errors).map(([path, message]) => ({
    path,
    message,
    expected: expectedAt(shape, path.split(".")),
  }));
  throw new InvalidValues(errors);
}

/** Does the write, and says whether it was stored, repeated or only proposed. */
export async function answerWrite(
  context: Context,
  write: (context: Context) => Promise<Row>,
): Promise<Answer> {
  const saveListener: SaveListener = {};
  const data = await write({ ...context, saveListener });
  const { outcome } = saveListener;
  const rest = "The tool read gives the rest.";
  if ("proposal" in data)
    return {
      says: 'Nothing has been changed yet: this is a proposal, which a person must approve. Tell the user so. The tool read, with "proposal", says what has become of it.',
      data: { status: "proposed", ...data },
      rest,
    };
  const done = outcome && "message" in outcome ? outcome : undefined;
  const isRepeat = done?.status === "repeated";
  return {
    says: [
      isRepeat ? "This request had already been stored, and was not stored again." : "Done.",
      done?.undo ? 'The tool undo takes it back by its "change".' : "",
    ]
      .join(" ")
      .trim(),
    data: {
      status: isRepeat ? "repeated" : "saved",
      message: done?.message,
      change: done?.undo && done.change,
      ...data,
    },
    rest,
  };
}
