import type { Admin } from "../../engine/admin";

/**
 * The same admin, in which these fields count as visible. A list cannot be grouped by a field that its form shows only
 * sometimes or never, but `widget.median`, `top` and `weekly` have always taken one. A role's hidden fields stay hidden.
 */
export function withShownFields(admin: Admin, model: string, names: string[]): Admin {
  const described = admin.schema.models[model];
  const about = described && admin.about(described);
  if (!about || names.every((name) => (about.fields[name]?.visible ?? true) === true)) return admin;
  const shown = names.map((name) => [name, { ...about.fields[name], visible: undefined }]);
  const changed = { ...about, fields: { ...about.fields, ...Object.fromEntries(shown) } };
  return { ...admin, about: (each) => (each.name === model ? changed : admin.about(each)) };
}
