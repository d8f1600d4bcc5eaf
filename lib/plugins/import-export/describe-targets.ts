import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { whereForBlankRecord } from "../../engine/fields/blank-where";
import type { Field, Target } from "../../engine/fields/field";
import { type Choice, translateChoice } from "../../engine/fields/kind";
import { inSentence } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import { searchChoices } from "../../engine/records/choices";
import { importColumns, type TransferColumn } from "./columns";
import { creatorOf } from "./create-missing";
import type { Plan } from "./plan";
import type { Report } from "./report";

/** A field that a file's column can be read into. */
export interface ImportTarget {
  name: string;
  label: string;
  isUnique: boolean;
  canMatch: boolean;
  /** A new record cannot do without it. */
  isRequired: boolean;
  /** For a field of a parent, the target that picks an existing parent and so makes it needless. */
  picker?: string;
  /** What its records are called in a sentence, if unknown ones can be created. */
  creates?: string;
  /** What an unknown value can be read as. Empty unless there is one. */
  choices: Choice[];
}

const MOST_CHOICES = 200;

export async function describeTargets(
  context: Context,
  resource: Resource,
  report: Report | null,
  plan: Plan = {},
): Promise<ImportTarget[]> {
  const mapped = Object.keys({ ...report?.unknown, ...plan.values });
  const columns = await importColumns(context, resource);
  return Promise.all(
    columns.map(async (column) => {
      const { name, label, isUnique, of, field } = column;
      const { kind, target } = field;
      const records = target && mapped.includes(name) ? await recordsOffered(context, field, target) : [];
      const creator = target && creatorOf(context, resource.model, column);
      return {
        name,
        label: translate(label, context.user),
        isUnique,
        canMatch: isUnique && (of === "record" || of === "part"),
        isRequired: isRequired(column, columns),
        picker: of === "parent" ? column.section.relation?.name : undefined,
        creates: creator && translate(inSentence(creator.resource.plural), context.user),
        choices: kind.choices?.map((choice) => translateChoice(choice, context.user)) ?? records,
      };
    }),
  );
}

/** Those that the field offers for a blank record. If it needs another field's value to offer any, all of them. */
async function recordsOffered(context: Context, field: Field, target: Target): Promise<Choice[]> {
  const where = whereForBlankRecord(field, context.user);
  const find = async (where?: Row): Promise<Choice[]> =>
    (await searchChoices(context, { ...target, where }, "", MOST_CHOICES)).choices;
  const narrowed = where ? await find(where) : [];
  return narrowed.length > 0 ? narrowed : find();
}

/** A parent can be given by id or by its own fields, so of those only the ones that make a new one are marked. */
function isRequired({ of, field, model, section }: TransferColumn, columns: TransferColumn[]): boolean {
  const isFilledIn =
    field.default !== undefined || field.columns.some((name) => model.columns[name]?.generated);
  if (!field.required || isFilledIn || of === "label" || field.jsonPath) return false;
  if (of !== "record") return !section.optional;
  return !columns.some((other) => other.of === "parent" && other.section === section);
}
