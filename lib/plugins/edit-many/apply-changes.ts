import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { splitKeys } from "../../engine/fields/input-text";
import { conditionsOf } from "../../engine/forms/read/read-submission";
import type { FormState } from "../../engine/forms/state";
import { inSentence, labelled, msg } from "../../engine/i18n/translatable";
import { saveThroughForm, Stopped } from "../../engine/lists/actions/through-form";
import { keyOf } from "../../engine/model/keys";
import type { Row } from "../../engine/model/metadata";
import { type Change, effectOn } from "./change";
import { readForms, withOnly } from "./read-forms";

/** Saves each record through its form. One that is already as it should be is left alone. The caller holds the locks. */
export async function applyChanges(
  context: Context,
  resource: Resource,
  keys: Row[],
  changes: Change[],
): Promise<void> {
  const { model } = resource;
  const narrowed = withOnly(
    resource.form,
    changes.map(({ offered }) => offered),
  );
  const patches = new Map<string, Row>();
  for (const form of await readForms(context, { ...resource, form: narrowed }, keys)) {
    const patch = patchFor(form, changes);
    if (patch) patches.set(keyOf(model, form.root.values), patch);
  }
  const changed = keys.filter((key) => patches.has(keyOf(model, key)));
  await saveThroughForm(context, resource, changed, (record) => patches.get(keyOf(model, record)));
}

function patchFor(form: FormState, changes: Change[]): Row | null {
  const record = form.root.values;
  const effects = changes.map((change) => {
    const effect = effectOn(form, change);
    if (effect && (effect.input.editable || effect.text === effect.input.current)) return effect;
    const field = inSentence(change.offered.label);
    throw new Stopped(msg("You may not change its {field}.", { field }), record);
  });
  const needed = effects.filter(({ input, text }) => text !== input.current);
  for (const { input, entry } of needed) {
    // The form would pass over such a field, and say nothing.
    const isUsed = conditionsOf(input, entry.inputs).every(({ other, values }) =>
      values.includes(effects.find((effect) => effect.input === other)?.text ?? other.current),
    );
    if (!isUsed)
      throw new Stopped(labelled(input.field.label, msg("Not used as the form is now filled in.")), record);
  }
  if (needed.length === 0) return null;
  // An amount that has the same digits is sent too, since its currency may change.
  const sent = effects.filter(
    (effect) => needed.includes(effect) || (effect.input.editable && effect.input.field.kind.needs),
  );
  return Object.fromEntries(
    sent.map(({ input: { name, field }, text }) => [name, field.target?.multiple ? splitKeys(text) : text]),
  );
}
