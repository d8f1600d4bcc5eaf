// What the buttons of rows do with JavaScript: the same as lib/engine/forms/read/edit-rows.ts, but to the view.
import { join, newKeys } from "../../../lib/engine/forms/names";
import { moved } from "../../../lib/engine/forms/read/edit-rows";
import type { RowVerb } from "../../../lib/engine/forms/read/intent";
import type { EntryView, SectionView } from "../../../lib/engine/forms/view";

export function editRow(section: SectionView, verb: RowVerb, path: string): SectionView {
  const { entries, rows } = section;
  const index = entries.findIndex((entry) => entry.path === path);
  switch (verb) {
    case "add": {
      if (!rows) return section;
      const key = newKeys(entries.flatMap((entry) => entry.key ?? []))();
      return {
        ...section,
        entries: [
          ...entries,
          { ...renamed(rows.template, rows.template.path, join(section.path, key)), key },
        ],
      };
    }
    case "remove":
    case "restore":
      return {
        ...section,
        unsaved: true,
        entries: entries.map((entry, at) =>
          at === index ? { ...entry, removed: verb === "remove", error: undefined } : entry,
        ),
      };
    default:
      return { ...section, unsaved: true, entries: moved(entries, index, verb) };
  }
}

/** A copy of a row under another path, with all that is nested in it. */
function renamed(entry: EntryView, from: string, to: string): EntryView {
  const rename = (name: string): string =>
    name === from || name.startsWith(`${from}.`) ? to + name.slice(from.length) : name;
  return {
    ...entry,
    path: rename(entry.path),
    fields: entry.fields.map((field) => ({
      ...field,
      name: rename(field.name),
      dependsOn: field.dependsOn?.map(rename),
      showWhen: field.showWhen?.map((condition) => ({ ...condition, name: rename(condition.name) })),
    })),
    sections: entry.sections?.map((section) => ({
      ...section,
      path: rename(section.path),
      entries: section.entries.map((inner) => renamed(inner, from, to)),
      rows: section.rows && { ...section.rows, template: renamed(section.rows.template, from, to) },
    })),
  };
}
