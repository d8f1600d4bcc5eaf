// What rules, hooks and results hold for each section.
import type { Draft } from "../drafts/draft";
import type { Row } from "../model/metadata";
import { type Entry, type FormState, isEntryToSave, type SectionState } from "./state";

type RecordOf = (draft: Draft) => Row;

/** By section name. The sections nested in a record are put on it, under their names. */
export function recordsOf(
  { sections }: Pick<FormState, "sections">,
  recordOf: RecordOf = ({ values }) => values,
): Row {
  return Object.fromEntries(sections.map((state) => [state.section.name, valueOf(state, recordOf)]));
}

function valueOf(state: SectionState, recordOf: RecordOf): unknown {
  if (state.section.value) return state.section.value(state, recordOf);
  const records = presentEntries(state).map((entry) =>
    Object.assign(recordOf(entry.draft), recordsOf(entry, recordOf)),
  );
  return state.section.isKeyed ? records : (records[0] ?? null);
}

/** The entries whose records will exist after this submission. */
function presentEntries({ saving, entries }: SectionState): Entry[] {
  return entries.filter(
    (entry) => !entry.isLink && (saving && isEntryToSave(entry) ? !entry.draft.removed : entry.draft.stored),
  );
}

export function presentDrafts(state: SectionState): Draft[] {
  return presentEntries(state).map(({ draft }) => draft);
}
