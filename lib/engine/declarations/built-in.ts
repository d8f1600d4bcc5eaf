// The pages for users and for the log, which an application gets without declaring them.
import type { AdminOutline, ResourceOutline } from "../catalog";
import type { Declaration } from "../declaration";
import type { SectionBuilder } from "../forms/declare/section-builder";
import { named } from "../model/lookup";
import type { Row, Schema } from "../model/metadata";
import { EDIT_MODEL, isOwnModel, PROFILE_MODEL, USER_MODEL } from "../model/own-names";

/** Those that the application has not declared itself. `others` are its resources, whose names win. */
export function builtInResources(
  schema: Schema,
  declared: Declaration[],
  others: ResourceOutline[],
): Declaration[] {
  if (![USER_MODEL, PROFILE_MODEL, EDIT_MODEL].every((model) => named(schema.models, model))) return [];
  const freeName = (name: string): string =>
    others.some((other) => other.name === name) ? `staple-${name}` : name;
  const hasOwnUsers = others.some(({ plural }) => plural === "Users");
  const all: Declaration[] = [
    { ...USERS, name: freeName("users"), ...(hasOwnUsers && { label: "Admin user" }) },
    { ...logOf(schema), name: freeName("log") },
    { model: PROFILE_MODEL, pages: false },
  ];
  return all.filter(({ model }) => !declared.some((declaration) => declaration.model === model));
}

const USERS: Declaration = {
  model: USER_MODEL,
  group: "Settings",
  icon: "key",
  recordLinks: [{ label: "Sign-in link", href: "link" }],
  list: { columns: ["profile.name", "email", "role", "active"], filters: ["role", "active"] },
  form: (section: SectionBuilder<never>) => ({
    profile: section.one("profile" as never, ["name", "timeZone", "dateOrder"] as never[], {
      optional: false,
    }),
    user: section.own(["email", "role", "active"] as never[], { label: "Account" }),
  }),
  message({ sections, created }) {
    const { name } = sections.profile as Row;
    return created
      ? `${name} was added. Open their page to make the link that invites them.`
      : `${name} saved.`;
  },
};

/** Those of Staple's own models that have a history, and their labels. */
const LOGGED: Record<string, string> = { [USER_MODEL]: "User", [PROFILE_MODEL]: "Profile" };

/** Every edit of every record. No role is named, so only administrators see it. */
function logOf(schema: Schema): Declaration {
  const models = Object.keys(schema.models).filter(
    (name) => !isOwnModel(name) || Object.hasOwn(LOGGED, name),
  );
  const kinds = models.map((model) => [model, { label: named(LOGGED, model), where: { model } }]);
  return {
    model: EDIT_MODEL,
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
        { name: "model", label: "Kind", needs: ["model"], text: labelOfModel },
        { field: "title", sort: false },
        { name: "fields", needs: ["model", "action", "values"], text: changedFields },
      ],
      search: [],
      filters: [
        "user",
        "action",
        { name: "model", label: "Kind", choices: Object.fromEntries(kinds) },
        "key",
        "at",
      ],
      sort: "-at",
    },
    form: (section: SectionBuilder<never>) => ({ entry: section.own(["title"] as never[]) }),
  };
}

/** A model that the schema no longer has keeps its name. */
function labelOfModel({ model }: Row, _user: unknown, admin: AdminOutline): string {
  const found = named(admin.schema.models, String(model));
  return found ? admin.about(found).label : String(model);
}

function changedFields({ model, action, values }: Row, _user: unknown, admin: AdminOutline): string {
  const found = named(admin.schema.models, String(model));
  if (!found || action !== "CHANGED") return "";
  const labels = Object.keys(values ?? {}).map(admin.about(found).labelOf);
  return [...new Set(labels)].join(", ");
}
