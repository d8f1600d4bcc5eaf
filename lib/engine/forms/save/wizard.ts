// A wizard is the same form with one step in view. The page carries all values, so the server keeps none.
import type { Context } from "../../context";
import { msg } from "../../i18n/translatable";
import { translate } from "../../i18n/translate";
import { type FormState, hasErrors, setSaving } from "../state";
import type { Wizard } from "../view";
import { isRefused, validateSections } from "./save";

function stepsOf({ form, sections, user }: FormState): Wizard["steps"] {
  const steps = new Map<string, string[]>();
  for (const { section } of sections) {
    const declared = Object.entries(form.steps ?? {}).find(([, names]) => names.includes(section.name));
    const label = translate(declared?.[0] ?? section.label, user);
    steps.set(label, [...(steps.get(label) ?? []), section.name]);
  }
  return [
    ...[...steps].map(([label, names]) => ({ label, sections: names })),
    { label: translate(msg("Review"), user), sections: [] },
  ];
}

/** Going forward validates every step on the way. Returns false if one of them has errors. */
export async function goToStep(context: Context, form: FormState, to: number): Promise<boolean> {
  const steps = stepsOf(form);
  const isForward = to > (form.step ?? 0);
  form.step = to;
  if (!isForward) return true;

  const passed = steps.slice(0, to).flatMap(({ sections }) => sections);
  for (const state of form.sections) setSaving(state, passed.includes(state.section.name));
  await validateSections(context, [form]);
  return !isRefused(form);
}

/** Shows the first step that has an error, if any has. */
export function describeWizard(form: FormState): Wizard | undefined {
  if (form.step === undefined) return undefined;
  const steps = stepsOf(form);
  const faulty = form.sections
    .filter((state) => !state.warning && hasErrors(state))
    .map(({ section }) => section.name);
  const first = steps.findIndex(({ sections }) => sections.some((name) => faulty.includes(name)));
  return {
    steps,
    current: first >= 0 ? first : Math.max(0, Math.min(Math.trunc(form.step), steps.length - 1)),
  };
}
