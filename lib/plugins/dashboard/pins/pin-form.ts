// The form that pins a list, and the one that changes a pin.
import { isHidden } from "../../../engine/access/fields";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { choiceOf } from "../../../engine/fields/choice";
import { plainField, type PlainField } from "../../../engine/fields/extra-fields";
import { isOpen } from "../../../engine/fields/field";
import { createForm } from "../../../engine/forms/declare/compile-form";
import type { Form } from "../../../engine/forms/form";
import { msg, type Translatable, verbatim } from "../../../engine/i18n/translatable";
import { Refusal } from "../../../engine/refusal";
import { shorten } from "../../../engine/wording";
import { dateColumnsOf, usualDateOf } from "../dates";
import { findObstacle, type Source } from "../source";
import { offersOf } from "./offers";
import { addPin, LONGEST_NAME, mayShare, type Pin, type PinSettings, updatePin } from "./pins";

interface Values {
  name: string | null;
  shows?: string;
  date?: string | null;
  isShared?: boolean;
}

function datesOf(context: Context, resource?: Resource): Map<string, Translatable> {
  if (!resource) return new Map();
  const { fields, labelOf } = context.admin.about(resource.model);
  const names = dateColumnsOf(resource)
    .map(({ name }) => name)
    .filter((name) => isOpen(fields[name]) && !isHidden(context, resource.model, name));
  return new Map(names.map((name) => [name, labelOf(name)]));
}

function nameField(options: { default?: string; required?: true; help?: Translatable }): PlainField {
  return plainField("name", "text", {
    label: msg("Name"),
    width: "full",
    rule: (name) =>
      name.length > LONGEST_NAME
        ? msg("Use at most {longest, number} characters. This has {length, number}.", {
            longest: LONGEST_NAME,
            length: name.length,
          })
        : undefined,
    ...options,
  });
}

function settingFields(
  context: Context,
  dates: Map<string, Translatable>,
  { date, isShared }: Omit<PinSettings, "name">,
): PlainField[] {
  const dateField = plainField("date", "text", {
    label: msg("Date for the dashboard’s period"),
    help: msg(
      "When a period is chosen, it replaces the list’s own range of this date. Leave this empty to ignore the period.",
    ),
    kind: choiceOf(dates),
    default: date && dates.has(date) ? date : undefined,
    width: "full",
  });
  const sharedField = plainField("isShared", "boolean", {
    label: msg("Show it to everyone"),
    help: msg("Each colleague sees only the records that their role allows."),
    default: isShared,
    width: "full",
  });
  return [...(dates.size > 0 ? [dateField] : []), ...(mayShare(context.user) ? [sharedField] : [])];
}

function formOf(
  context: Context,
  fields: PlainField[],
  save: (context: Context, values: Values) => Promise<void>,
): Form {
  const form = createForm(context.admin, "pin", {
    form: (section) => ({ pin: section.plain(fields, { label: msg("Pinned widget") }) }),
    afterSave: ({ sections, db }) => save({ ...context, db }, sections.pin as unknown as Values),
  });
  // A pin is in no history, so its preview would be empty.
  return { ...form, preview: false };
}

export function newPinForm(context: Context, source: Source): Form {
  const obstacle = findObstacle(context, source);
  if (obstacle) throw new Refusal(obstacle);
  const offers = offersOf(context, source);
  const shows = plainField("shows", "text", {
    label: msg("What to show"),
    kind: choiceOf(new Map(offers.map(({ value, label }) => [value, verbatim(label)]))),
    input: hasPlugin(context.admin, "field-kinds") ? "radio" : "select",
    default: offers[0].value,
    required: true,
    width: "full",
  });
  const fields = [
    shows,
    nameField({ help: msg("Without one, it is named after what it shows.") }),
    ...settingFields(context, datesOf(context, source.resource), {
      date: usualDateOf(source),
      isShared: false,
    }),
  ];
  return formOf(context, fields, async (saving, { shows: value, name, date = null, isShared = false }) => {
    const { kind, query, ...offer } = offers.find((each) => each.value === value) ?? offers[0];
    const settings = { name: name ?? shorten(offer.name, LONGEST_NAME), date, isShared };
    await addPin(saving, { ...settings, resource: source.resource.name, kind, query });
  });
}

/** `seen` is what the pin's settings were when the form was opened. */
export function editPinForm(context: Context, pin: Pin, seen: PinSettings): Form {
  const dates = datesOf(context, context.admin.resources.get(pin.resource));
  const fields = [nameField({ default: seen.name, required: true }), ...settingFields(context, dates, seen)];
  return formOf(context, fields, (saving, { name, date = seen.date, isShared = seen.isShared }) =>
    updatePin(saving, pin.id, seen, { name: name ?? seen.name, date, isShared }),
  );
}
