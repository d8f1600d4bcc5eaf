// Takes from the server's view what `live` decides, and what colleagues have changed, since a total counts that too.
// What the user has typed stays, with its fingerprint.
import { isNewKey } from "../../../engine/forms/names";
import type { Submission } from "../../../engine/forms/read/submission";
import type { EntryView, FieldView, FormView, SectionView } from "../../../engine/forms/view";
import { mapSections, sectionsOf, textIn } from "../../../engine/forms/view-fields";

/** What the page held when it asked, and what it holds now. */
export interface Typing {
  sent: Submission;
  now: Submission;
  /** The name of the field that has the focus. */
  focused?: string;
}

export function withLiveAnswer(view: FormView, answer: FormView, typing: Typing): FormView {
  // Sections without a prefix share their path.
  const idOf = ({ name, path }: SectionView): string => `${path} ${name}`;
  const answered = new Map(sectionsOf(answer.sections).map((section) => [idOf(section), section]));
  const sections = mapSections(view.sections, (section) => {
    const newer = answered.get(idOf(section));
    return newer ? mergeSection(withStoredRows(section, newer, typing), newer, typing) : section;
  });
  return { ...view, sections, watched: answer.watched };
}

/** Adds the rows that a colleague has added, and drops those that they have removed unless the user has typed in them. */
function withStoredRows(section: SectionView, newer: SectionView, { now }: Typing): SectionView {
  const { rows, entries } = section;
  if (!rows || !newer.rows || rows.order === newer.rows.order) return section;
  const isStored = ({ key }: EntryView): boolean => key !== undefined && !isNewKey(key);
  const [shown, stored] = [entries, newer.entries].map((list) => new Set(list.map(({ key }) => key)));
  const isUntouched = (entry: EntryView): boolean =>
    !entry.sections &&
    entry.fields.every((field) => !field.touched && (!field.seen || textIn(now, field) === field.text));
  const gone = entries.filter((entry) => isStored(entry) && !stored?.has(entry.key) && isUntouched(entry));
  const added = newer.entries.filter((entry) => isStored(entry) && !shown?.has(entry.key));
  if (gone.length + added.length === 0) return section;

  const kept = entries.filter((entry) => !gone.includes(entry));
  const keys = rows.order.split(" ").filter((key) => key && !gone.some((entry) => entry.key === key));
  return {
    ...section,
    entries: kept.toSpliced(kept.findLastIndex(isStored) + 1, 0, ...added),
    rows: { ...rows, order: [...keys, ...added.map(({ key }) => key)].join(" ") },
  };
}

function mergeSection(section: SectionView, newer: SectionView, typing: Typing): SectionView {
  const { dormant, condition, optional, button } = newer;
  const answered = new Map(newer.entries.map((entry, index) => [entry.key ?? index, entry]));
  const entries = section.entries.map((entry, index) =>
    mergeEntry(entry, answered.get(entry.key ?? index), typing),
  );
  const rows = section.rows &&
    newer.rows && { ...section.rows, mayAdd: newer.rows.mayAdd, sortable: newer.rows.sortable };
  const merged = withChanges(section, { dormant, condition, optional, button, rows });
  const isSame = entries.every((entry, index) => entry === section.entries[index]);
  if (isSame && merged === section) return section;
  // The page finds unsaved text by comparing its inputs with the view, and a suggestion is in both.
  const isRewritten = entries.some(({ fields }) =>
    fields.some((field) => field.isSuggested && field.touched),
  );
  const hasReturned = section.dormant === true && !dormant;
  return { ...merged, entries, unsaved: section.unsaved || isRewritten || (hasReturned && newer.unsaved) };
}

function mergeEntry(entry: EntryView, newer: EntryView | undefined, typing: Typing): EntryView {
  if (!newer || newer === entry) return entry;
  const answered = new Map(newer.fields.map((field) => [field.name, field]));
  const fields = entry.fields.map((field) => mergeField(field, answered.get(field.name) ?? field, typing));
  const merged = withChanges(entry, { mayRemove: newer.mayRemove });
  return fields.every((field, index) => field === entry.fields[index]) ? merged : { ...merged, fields };
}

function mergeField(field: FieldView, newer: FieldView, { sent, now, focused }: Typing): FieldView {
  const { name, seen, revision = 0 } = field;
  const text = textIn(now, field);
  const isTypedSince = text !== textIn(sent, field);
  if (seen === undefined || newer.seen === undefined)
    return isTypedSince || isEqual(field, newer) ? field : newer;

  const { required, dormant, condition, showWhen, prefix, suffix, controls } = newer;
  const merged = withChanges(field, { required, dormant, condition, showWhen, prefix, suffix });
  if (isTypedSince) return merged;
  const isChangedByColleague = newer.seen !== seen && !newer.touched && !field.touched && text === field.text;
  if (isChangedByColleague && name !== focused && !field.conflict)
    return { ...newer, revision: revision + 1 };
  if (!newer.isSuggested) return merged;
  return text === newer.text ? withChanges(merged, { controls }) : { ...newer, seen, revision: revision + 1 };
}

/** The same object if nothing differs, so that React skips it. */
function withChanges<Item extends object>(item: Item, changes: Partial<Item>): Item {
  const names = Object.keys(changes) as (keyof Item)[];
  return names.every((name) => isEqual(item[name], changes[name])) ? item : { ...item, ...changes };
}

function isEqual(one: unknown, other: unknown): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}
