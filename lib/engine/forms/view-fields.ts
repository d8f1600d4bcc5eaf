// Walks the fields of a view. The browser uses this too.
import type { FieldView, SectionView } from "./view";

export function fieldsOf(sections: SectionView[]): FieldView[] {
  return sections.flatMap(({ entries }) => entries.flatMap(({ fields }) => fields));
}

export function mapFields(sections: SectionView[], change: (field: FieldView) => FieldView): SectionView[] {
  return sections.map((section) => ({
    ...section,
    entries: section.entries.map((entry) => ({ ...entry, fields: entry.fields.map(change) })),
  }));
}

export interface Problem {
  /** The id of the element to go to. */
  id: string;
  place: string;
  message: string;
}

export function sectionId({ name, path }: SectionView): string {
  return `section-${path || name}`;
}

export function problemsOf(sections: SectionView[]): Problem[] {
  return sections.flatMap((section) => [
    ...section.errors.map((message) => ({ id: sectionId(section), place: section.label, message })),
    ...fieldsOf([section]).flatMap(({ name, label, error }) =>
      error ? { id: name, place: `${section.label} › ${label}`, message: error } : [],
    ),
  ]);
}
