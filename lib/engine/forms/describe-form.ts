// Step 4: turns a form's state into what the browser gets.
import { randomUUID } from "node:crypto";
import type { Context } from "../context";
import { keyOf } from "../model/keys";
import { loadTitle } from "../records/titles";
import { inSentence } from "../wording";
import { describeField } from "./describe-field";
import type { Intent } from "./intent";
import { loadOffers, type Offers } from "./load-offers";
import { type FormState, isSectionChanged, type SectionState } from "./state";
import type { FormView, SectionView } from "./view";

export async function describeForm(context: Context, form: FormState, intent?: Intent): Promise<FormView> {
  const { model } = form.form;
  const { stored } = form.root;
  const [title, offers, extras] = await Promise.all([
    stored ? loadTitle(context, model, stored) : `New ${inSentence(context.admin.about(model).label)}`,
    loadOffers(context, form, intent),
    Promise.all(form.sections.map(async (state) => state.section.describe?.(context, state))),
  ]);
  const withButtons = offersSectionButtons(form);
  return {
    key: stored && keyOf(model, stored),
    title,
    token: randomUUID(),
    errors: form.errors,
    sections: form.sections.map((state, index) => {
      const view = { ...describeSection(context, state, offers), ...extras[index] };
      const isEditable = view.entries.some(({ fields }) => fields.some(({ seen }) => seen));
      return { ...view, button: withButtons && isEditable ? view.button : undefined };
    }),
  };
}

/** A section's button would mislead where the record cannot be created from that section alone. */
function offersSectionButtons({ root, sections }: FormState): boolean {
  const needed = sections.filter(({ entries }) => entries.some((entry) => entry.needed));
  return sections.length > 1 && (root.stored !== null || needed.length <= 1);
}

function describeSection({ admin, user }: Context, state: SectionState, offers: Offers): SectionView {
  const { name, label, help, optional, model } = state.section;
  return {
    name,
    path: state.path,
    layout: "fields",
    label,
    help,
    optional,
    button: `Save ${inSentence(label)}`,
    noun: inSentence(admin.about(model).label),
    unsaved: isSectionChanged(state),
    errors: state.errors,
    entries: state.entries.map((entry) => ({
      path: entry.path,
      fields: entry.inputs.map((input) => describeField(input, entry, user, offers.get(input))),
    })),
  };
}
