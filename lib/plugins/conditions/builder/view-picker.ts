import type { Context } from "../../../engine/context";
import { loadField } from "../../../engine/fields/field";
import { type Choice, translateChoice } from "../../../engine/fields/kind";
import { translator } from "../../../engine/i18n/translate";
import { decodeKeys } from "../../../engine/model/keys";
import { choicesFor, type Matches, searchChoices } from "../../../engine/records/choices";
import { withoutAccents } from "../../../engine/wording";
import { type Askable, type AskableRelation, type AskableValue, isRelation } from "../askable";
import { keyOfChoices } from "../operators";
import { kindOfValues } from "../value-words";
import { ME, takesMe } from "../values";
import type { DraftRow } from "./draft";
import type { FieldView } from "./view";

const CHOICES_SHOWN = 20;
const FEW_CHOICES = 10;
const LONGEST_SEARCH = 200;

interface Offer extends Matches {
  /** Names those that are chosen, whether or not they match. */
  known: Choice[];
}

export async function viewPicker(
  context: Context,
  field: Askable,
  row: DraftRow,
): Promise<FieldView["picker"]> {
  const t = translator(context.user);
  const find = row.find.trim().slice(0, LONGEST_SEARCH);
  const { choices, more, known } = await (isRelation(field)
    ? offerRecords(context, field, row.values, find)
    : offerChoices(context, field, find));
  const unlisted = [...new Set(row.values)]
    .filter((value) => !choices.some((choice) => choice.value === value))
    .map(
      (value) =>
        known.find((choice) => choice.value === value) ?? {
          value,
          label: isRelation(field) ? t("Not available") : value,
        },
    );
  return {
    choices: [...unlisted, ...choices].map(({ value, label, detail, tone }: Choice) => ({
      value,
      label,
      detail,
      tone,
    })),
    more,
    find: find || more || choices.length > FEW_CHOICES ? row.find : undefined,
  };
}

async function offerChoices(context: Context, field: AskableValue, find: string): Promise<Offer> {
  const { choices = [] } = kindOfValues({ ...field, field: await loadField(context, field.field) });
  const known = choices.map((choice) => translateChoice(choice, context.user));
  const found = known.filter(({ label }) => withoutAccents(label).includes(withoutAccents(find)));
  return { known, choices: found.slice(0, CHOICES_SHOWN), more: found.length > CHOICES_SHOWN };
}

async function offerRecords(
  context: Context,
  relation: AskableRelation,
  values: string[],
  find: string,
): Promise<Offer> {
  const key = keyOfChoices(relation);
  const target = relation.field?.target;
  if (!key || !target) return { known: [], choices: [], more: false };
  const own = takesMe(key) ? [{ value: ME, label: translator(context.user)("Me") }] : [];
  const [chosen, { choices, more }] = await Promise.all([
    choicesFor(context, target, decodeKeys(target.model, values, target.columns)),
    searchChoices(context, target, find, CHOICES_SHOWN),
  ]);
  return { known: [...own, ...chosen], choices: find ? choices : [...own, ...choices], more };
}
