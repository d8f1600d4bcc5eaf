// Merges each duplicate into the survivor, one after another, in the caller's transaction.
import type { Resource } from "../../engine/admin";
import { draftOf } from "../../engine/drafts/draft";
import { toolsFor } from "../../engine/forms/tools";
import { addEdits } from "../../engine/history/edits";
import { ownTitle } from "../../engine/history/record-edits";
import { saveThroughForm } from "../../engine/lists/actions/through-form";
import { keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { findRecord } from "../../engine/records/find-records";
import { writeDrafts } from "../../engine/writes/write-drafts";
import { mergeOptionsOf } from "./declaration";
import { columnText, type Merging, type Pair } from "./find-moves";
import { moveReferences } from "./move-references";
import type { Plan } from "./plan-merge";
import { nameOfClash } from "./questions";

/** The value of an answer, by the name of its question. */
export type Chosen = Record<"values" | "parts", Record<string, string | undefined> | undefined>;

type Saving = Merging & { change: string };

export async function applyMerge(
  context: Saving,
  resource: Resource,
  { members, fields, clashes }: Plan,
  chosen: Chosen,
): Promise<void> {
  const { model } = resource;
  const taken = clashes.flatMap(
    ({ name, answers }) => answers.find(({ value }) => value === chosen.parts?.[name])?.clash ?? [],
  );
  const last = members.length - 1;
  const values = fields.flatMap(({ name, input, answers, isUnique }) => {
    const answer = answers.slice(1).find(({ value }) => value === chosen.values?.[name]);
    // A unique value is taken as soon as it is free, before a hook gives it to another record. The rest are saved
    // together, since the form's rules may accept them only so.
    return answer ? { input, text: answer.text, step: (isUnique && answer.holders.at(-1)) || last } : [];
  });
  for (let step = 1; step <= last; step++) {
    // The steps before may have changed either.
    const own = await findRecord(context, model, keyOf(model, members[0]));
    const other = await findRecord(context, model, keyOf(model, members[step] ?? {}));
    const patch = values.filter((each) => each.step === step).map(({ input, text }) => [input, text]);
    await mergePair(context, resource, { model, own, other }, Object.fromEntries(patch) as Row, taken);
  }
}

/** `taken` names the clashes in which the duplicate's child wins. */
async function mergePair(
  context: Saving,
  resource: Resource,
  pair: Pair,
  patch: Row,
  taken: string[],
): Promise<void> {
  const { model, own, other } = pair;
  const { beforeMerge, afterMerge } = mergeOptionsOf(resource);
  const scope = { ...toolsFor(context, draftOf(model, own)), survivor: own, duplicate: other };

  await beforeMerge?.(scope);
  await moveReferences(context, pair, (clash) => taken.includes(nameOfClash(clash)));
  // Delete the merged record first, so that the surviving one can take its unique values.
  const merged = { ...draftOf(model, other), model, removed: true };
  await writeDrafts(context, [merged]);
  await saveThroughForm(context, resource, [own], () => patch);
  await afterMerge?.({ ...scope, record: await findRecord(context, model, keyOf(model, own)) });

  const { lookup } = resource;
  const keyInUrl = lookup ? columnText(other, lookup) : null;
  await addEdits(context, [
    {
      action: "MERGED",
      model: model.name,
      key: keyOf(model, other),
      title: ownTitle(context, merged, other),
      ownerModel: model.name,
      ownerKey: keyOf(model, own),
      values: lookup && keyInUrl !== null ? { [lookup.name]: [keyInUrl, null] } : {},
    },
  ]);
}
