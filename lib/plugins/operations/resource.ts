// The list of operations. Administrators see all of them, and other users their own recent ones.
import { ADMINISTRATOR } from "../../engine/access/rules";
import type { Grant } from "../../engine/access/grant";
import type { Resource } from "../../engine/admin";
import type { Catalog } from "../../engine/catalog";
import { daysFromNow, TRASH_DAYS } from "../../engine/days";
import type { Declaration } from "../../engine/declaration";
import { freeName } from "../../engine/declarations/built-in";
import { choiceOf } from "../../engine/fields/choice";
import type { SectionBuilder } from "../../engine/forms/declare/section-builder";
import { authorOf } from "../../engine/history/edits";
import { msg } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import { isOwnModel } from "../../engine/model/own-names";
import { EARLIER, type LoggedOperation, OPERATION_MODEL } from "./operation";
import { describeCounts, KIND_LABELS } from "./wording";

/** The migration could not leave out the titles that are hidden from a role. */
const OWN_OPERATIONS: Grant = {
  read: ({ user }) => ({ userId: user.id, kind: { not: EARLIER }, at: { gte: firstRecentDay() } }),
  help: msg("Your own saves, actions and imports are listed here."),
};

/** Midnight, so that the reads of one page have the same rule and are batched. */
function firstRecentDay(): Date {
  return new Date(daysFromNow(-TRASH_DAYS).setUTCHours(0, 0, 0, 0));
}

const asOperation = (row: Row): LoggedOperation => row as unknown as LoggedOperation;

/** `others` are the application's resources. */
export function operationsResource({ roles, customPaths }: Catalog, others: Resource[]): Declaration {
  const writers = Object.keys(roles).filter((role) => role !== ADMINISTRATOR && mayWriteAny(role, others));
  const hasOwnPage = customPaths.some((path) => path?.endsWith("/operations"));
  // Of two resources of one model, the first names it.
  const models = others
    .filter(({ model }, index) => others.findIndex((other) => other.model === model) === index)
    .filter(({ model }) => !isOwnModel(model.name))
    .map(({ model, label }) => [model.name, { label, where: { model: model.name } }]);
  return {
    model: OPERATION_MODEL,
    name: hasOwnPage ? "staple-operations" : freeName("operations", others),
    label: msg("Operation").key,
    plural: msg("Operations").key,
    group: msg("Settings"),
    icon: "history",
    title: "at",
    readOnly: true,
    access: Object.fromEntries(writers.map((role) => [role, OWN_OPERATIONS])),
    fields: {
      at: { label: msg("When") },
      user: { label: msg("User") },
      kind: { label: msg("Operation"), kind: choiceOf(KIND_LABELS), tones: { undo: "accent" } },
      title: { label: msg("Record") },
      token: { label: msg("Token"), secret: false },
      authorId: { visible: false },
      scope: { visible: false },
    },
    list: {
      columns: [
        "at",
        {
          name: "who",
          label: msg("Who"),
          needs: ["userName", "token", "approverName"],
          text: (row, user) => authorOf(asOperation(row), user),
        },
        { field: "kind", sort: false },
        {
          name: "what",
          label: msg("What"),
          needs: ["name", "title"],
          text(row, user) {
            const { name, title } = asOperation(row);
            return [name && translate(name, user), title].filter(Boolean).join(" · ");
          },
        },
        {
          name: "changes",
          label: msg("Changes"),
          needs: ["counts"],
          text: (row, user, admin) => describeCounts({ admin, user }, asOperation(row)),
        },
      ],
      marks: [
        {
          label: msg("Undone"),
          icon: "undo-2",
          needs: ["undoneBy"],
          when: ({ record }) => !!record.undoneBy,
        },
      ],
      search: [],
      filters: [
        "user",
        "kind",
        { name: "model", label: msg("Kind"), choices: Object.fromEntries(models) },
        "at",
      ],
      sort: "-at",
    },
    form: (section: SectionBuilder<never>) => ({
      operation: section.own(["title"] as never[], { label: msg("Operation") }),
    }),
  };
}

function mayWriteAny(role: string, resources: Resource[]): boolean {
  return resources.some(({ access: { [role]: grant } }) => grant?.create || grant?.update || grant?.delete);
}
