import { resource } from "../engine";
import { schema } from "../generated/staple/schema";

const models = Object.keys(schema.models).filter((name) => /^(?!Staple)|^Staple(User|Profile)$/.test(name));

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
      { field: "model", label: "Kind", sort: false },
      { field: "title", sort: false },
      { name: "fields", needs: ["values"], text: ({ values }) => Object.keys(values ?? {}).join(", ") },
    ],
    search: [],
    filters: [
      "user",
      "action",
      {
        name: "model",
        label: "Kind",
        choices: Object.fromEntries(models.map((model) => [model, { where: { model } }])),
      },
      "key",
      "at",
    ],
    sort: "-at",
  },
  form: (section) => ({ entry: section.own(["title"]) }),
});
