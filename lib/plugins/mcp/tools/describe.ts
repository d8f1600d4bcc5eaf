import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { may } from "../../../engine/access/rules";
import type { Resource } from "../../../engine/admin";
import type { Context } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { inEnglish } from "../../../engine/i18n/translate";
import { offerOf } from "../../../engine/json/field-selection";
import { listFor } from "../../../engine/lists/list-for-user";
import type { Row } from "../../../engine/model/metadata";
import { askableFields, subjectOf } from "../../conditions/askable";
import { offeredDimensions } from "../../groups/dimensions/find-dimension";
import { offeredQuantities } from "../../groups/totals/find-total";
import { describeSections } from "../describe-form";
import { describeFilters } from "../list-query";
import { describeActions } from "../write";
import {
  openResources,
  PART,
  resourceAmong,
  resourcesWithActions,
  savedResources,
  type Tool,
  tool,
} from "./tool";

export function describeTool(context: Context): Tool {
  return tool({
    name: "describe",
    description:
      "Without a resource: who the user is, and the kinds of record. With one: its fields, what it can be filtered, grouped and totalled by, the form that save takes, and its actions.",
    input: z.strictObject({ resource: resourceAmong(openResources(context)).optional(), part: PART }),
    run: async ({ resource }) => ({
      data: resource ? await describeResource(context, resource) : describeAll(context),
    }),
  });
}

function describeAll(context: Context): Row {
  const { name, role, timeZone, scope, readOnly, onlyProposes } = context.user;
  return {
    user: { name, role, timeZone, organization: scope ?? undefined },
    today: Temporal.Now.plainDateISO(timeZone).toString(),
    rights: readOnly ? "read" : onlyProposes ? "propose" : "write",
    resources: openResources(context).map(({ name, plural, model }) => ({
      name,
      label: inEnglish(plural),
      may: (["read", "create", "update"] as const).filter((action) => may(context, model, action)),
    })),
  };
}

async function describeResource(context: Context, resource: Resource): Promise<Row> {
  const { model, form } = resource;
  const { columns, computed, relations } = offerOf(context, model);
  const list = listFor(context, resource);
  const subject = subjectOf(context, resource);
  return {
    key: model.key,
    fields: Object.fromEntries(
      columns.map(({ name, type, list: isList, required, choices }) => [
        name,
        (choices?.join(" | ") ?? type) + (isList ? "[]" : required ? "" : "?"),
      ]),
    ),
    include: Object.fromEntries([
      ...relations.map(({ name, model: other, list: isList }) => [name, other + (isList ? "[]" : "")]),
      ...computed.map(({ name }) => [name, "String?"]),
    ]),
    filters: describeFilters(list.filters.filter(({ controls }) => !controls.isUnlisted)),
    sort: list.columns.flatMap(({ name, sortBy }) => (sortBy ? name : [])),
    ...(hasPlugin(context.admin, "conditions") && { where: askableFields(subject).map(({ name }) => name) }),
    ...(hasPlugin(context.admin, "groups") && {
      groupBy: offeredDimensions(subject).flatMap(({ dimensions }) => dimensions.map(({ name }) => name)),
      totals: Object.fromEntries(
        offeredQuantities(subject).map(({ name, functions }) => [name, functions.join(" ")]),
      ),
    }),
    ...(savedResources(context).includes(resource) && {
      form: await describeSections(context, model, form.sections),
    }),
    ...(resourcesWithActions(context).includes(resource) && {
      actions: await describeActions(context, resource),
    }),
  };
}
