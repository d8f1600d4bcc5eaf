import { type Admin, resource, type User } from "../engine";
import { schema } from "../generated/staple/schema";

const models = Object.keys(schema.models).filter((name) => /^(?!Staple)|^Staple(User|Profile)$/.test(name));

interface Entry {
  model: string;
  action: string;
  values: unknown;
}

/** A model that the schema no longer has keeps its name. */
function kindOf({ model }: Pick<Entry, "model">, _: User, admin: Admin): string {
  const found = schema.models[model];
  return found ? admin.about(found).label : model;
}

function changedFields({ model, action, values }: Entry, _: User, admin: Admin): string {
  const found = schema.models[model];
  if (!found || action !== "CHANGED") return "";
  const labels = Object.keys(values ?? {}).map(admin.about(found).labelOf);
  return [...new Set(labels)].join(", ");
}

/** Every edit of every record. No role is named, so only administrators see it. */
export const log = resource("StapleEdit", {
  name: "log",
  plural: "Log entries",
  group: "Settings",
  icon: "history",
  fields: {
    at: { label: "When" },
    userName: { label: "Who" },
    title: { label: "Record" },
    key: { label: "Id" },
    action: { tones: { CREATED: "success", DELETED: "danger", ERASED: "danger", RESTORED: "accent" } },
  },
  list: {
    columns: [
      "at",
      { field: "userName", sort: false },
      { field: "action", sort: false },
      { name: "model", label: "Kind", needs: ["model"], text: kindOf },
      { field: "title", sort: false },
      { name: "fields", needs: ["model", "action", "values"], text: changedFields },
    ],
    search: [],
    filters: [
      "user",
      "action",
      {
        name: "model",
        label: "Kind",
        choices: Object.fromEntries(
          models.map((model) => [model, { label: /^Staple(.+)/.exec(model)?.[1], where: { model } }]),
        ),
      },
      "key",
      "at",
    ],
    sort: "-at",
  },
  form: (section) => ({ entry: section.own(["title"]) }),
});
