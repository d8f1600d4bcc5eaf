// Walks a view. The browser uses this too.
import { capitalize } from "../wording";
import type { Submission } from "./read/submission";
import type { EntryView, FieldView, SectionView } from "./view";

/** These sections and all that are nested in them. */
export function sectionsOf(sections: SectionView[]): SectionView[] {
  return sections.flatMap((section) => [
    section,
    ...section.entries.flatMap((entry) => sectionsOf(entry.sections ?? [])),
  ]);
}

export function fieldsOf(sections: SectionView[]): FieldView[] {
  return sectionsOf(sections).flatMap(({ entries }) => entries.flatMap(({ fields }) => fields));
}

export function textIn(submission: Submission, { name, multiple }: FieldView): string {
  return submission.text(name, multiple) ?? "";
}

/** Changes each section, the nested ones first. What `change` leaves alone keeps its identity. */
export function mapSections(
  sections: SectionView[],
  change: (section: SectionView) => SectionView,
): SectionView[] {
  const mapEntry = (entry: EntryView): EntryView => {
    const inner = entry.sections && mapSections(entry.sections, change);
    return inner === entry.sections ? entry : { ...entry, sections: inner };
  };
  return mapKeeping(sections, (section) => {
    const entries = mapKeeping(section.entries, mapEntry);
    return change(entries === section.entries ? section : { ...section, entries });
  });
}

function mapKeeping<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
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

export function rowLabel({ noun }: Pick<SectionView, "noun">, index: number): string {
  return `${capitalize(noun)} ${index + 1}`;
}

export function problemsOf(sections: SectionView[], within?: string): Problem[] {
  return sections.flatMap((section) => {
    const place = within ? `${within} › ${section.label}` : section.label;
    const inEntries = section.entries.flatMap((entry, index) => {
      const here =
        section.rows && !section.belowField
          ? `${within ?? section.label} › ${rowLabel(section, index)}`
          : place;
      return [
        ...(entry.error ? [{ id: entry.path, place: here, message: entry.error }] : []),
        ...entry.fields.flatMap(({ name, label, error }) =>
          error ? { id: name, place: `${here} › ${label}`, message: error } : [],
        ),
        ...problemsOf(entry.sections ?? [], here),
      ];
    });
    return [...section.errors.map((message) => ({ id: sectionId(section), place, message })), ...inEntries];
  });
}
