// The section that attaches and detaches a record's children. It sends only the changes, so a colleague's survive.
import { whereGranted } from "../../../engine/access/rules";
import { draftOf } from "../../../engine/drafts/draft";
import type { Field } from "../../../engine/fields/field";
import { referencesKind } from "../../../engine/fields/reference";
import { ownerOf, relationFor } from "../../../engine/forms/declare/section";
import type { Reading, Section, SectionLocation } from "../../../engine/forms/form";
import { join, seenName } from "../../../engine/forms/names";
import { readEntry } from "../../../engine/forms/read/read-submission";
import { inSentence, msg, type Translatable } from "../../../engine/i18n/translatable";
import { whereAny, whereRelatedTo } from "../../../engine/model/keys";
import type { Model, Row } from "../../../engine/model/metadata";
import { humanize } from "../../../engine/wording";
import { checkChanges, writeChanges } from "./change-children";
import type { AttachOptions } from "./declaration";
import { listChildren } from "./list-children";
import { mayAttach } from "./may-attach";
import type { Site } from "./site";
import { moveName } from "./view";

/** With `onlyAttaches`, it neither shows nor detaches the present children. */
export function attachSection(
  location: SectionLocation,
  relationName: string,
  { where, ...options }: AttachOptions = {},
  onlyAttaches = false,
): Section {
  const { relation, model, opposite } = relationFor(location, relationName, "a one-to-many relation");
  const site: Site = { relation, opposite, child: model, parent: ownerOf(location) };
  const { plural } = location.catalog.about(model);
  const nouns = inSentence(plural);
  const attach = pickerOf(model, "attach", onlyAttaches ? plural : msg("Attach {nouns}", { nouns }));
  const detach = pickerOf(model, "detach", msg("Detach {nouns}", { nouns }));

  function fieldsFor(reading: Reading): Field[] {
    const { owner, user } = reading;
    if (reading.isLocked || !mayAttach(reading, relation, owner)) return [];
    const own = owner.stored && whereRelatedTo(opposite, [owner.stored]);
    const changeable = whereGranted(reading, model, "update") ?? {};
    // In SQL, "not this parent" leaves out the records that have none.
    const others = own
      ? { OR: [{ NOT: own }, ...opposite.optionalColumns.map((name) => ({ [name]: null }))] }
      : {};
    const self = owner.stored && owner.model === model ? { NOT: whereAny(model.key, [owner.stored]) } : {};
    const offered = (): Row => ({
      AND: [others, self, changeable, where?.({ user, record: owner.stored }) ?? {}],
    });
    const present = own && !onlyAttaches ? [{ ...detach, where: () => ({ AND: [own, changeable] }) }] : [];
    return [{ ...attach, where: offered }, ...present];
  }

  return {
    label: humanize(location.name),
    ...options,
    name: location.name,
    model,
    fields: onlyAttaches ? [attach] : [attach, detach],
    sections: [],
    attaches: site,
    // It creates no record.
    supplies: () => true,
    read(reading) {
      const { submission, path } = reading;
      const isFromPage = submission.has(seenName(join(path, attach.name)));
      return {
        entries: [readEntry(reading, draftOf(null, null), { fields: fieldsFor(reading) })],
        confirmedMoves: isFromPage ? (submission.text(moveName(path)) ?? "") : undefined,
      };
    },
    value: () => null,
    checkStored: (context, state) => checkChanges(context, site, state),
    writeOthers: async (context, state, when) =>
      when === "after" ? writeChanges(context, site, state) : undefined,
    describe: async (context, state) => ({
      layout: "children",
      hasContent: true,
      children: onlyAttaches ? undefined : await listChildren(context, site, state),
    }),
  };
}

function pickerOf(model: Model, name: string, label: Translatable): Field {
  return {
    name,
    label,
    input: "picker",
    kind: referencesKind(model),
    required: false,
    columns: [],
    target: { model, columns: model.key, multiple: true },
    get: (record) => record[name] ?? [],
    set: (record, value) => void (record[name] = value),
  };
}
