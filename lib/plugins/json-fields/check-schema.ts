// Checks the assembled JSON, and shows each issue at the input or the row that its path names.
import type { z } from "zod";
import { allInputs, type Entry, type SectionState } from "../../engine/forms/state";
import type { Translatable } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import type { Row } from "../../engine/model/metadata";
import type { User } from "../../engine/user";
import { keptRows } from "./assemble";
import { findIssues, inWords, type Issue } from "./issues";
import { canonical, getAt, startsWith } from "./json-paths";

interface Place {
  show: (message: string) => void;
  /** What of the issue's path the place does not say. */
  rest: PropertyKey[];
  /** Its path in the stored JSON. Undefined if the user has typed there, or added the row. */
  oldPath?: PropertyKey[];
}

export function checkSchema(
  schema: z.ZodType,
  column: string,
  state: SectionState,
  entry: Entry,
  user: User,
): void {
  const { values, stored } = entry.draft;
  const before = stored?.[column];
  const idOf = (path: PropertyKey[], { code, text }: Issue): string => canonical([path, code, text]);
  const old = new Set(
    before == null ? [] : findIssues(schema, before, user).map((issue) => idOf(issue.path, issue)),
  );
  const hasInvalidInput = allInputs([state]).some(({ error }) => error);

  for (const issue of findIssues(schema, values[column], user)) {
    // A rule across keys would judge a value that is not the one typed.
    if (issue.code === "custom" && hasInvalidInput) continue;
    const { show, rest, oldPath } = placeOf(entry, issue.path, (message) => void state.errors.push(message));
    // Old invalid data must not block this save.
    if (oldPath && old.has(idOf(oldPath, issue))) continue;
    const text: Translatable = inWords(issue, rest);
    show(translate(text, user));
  }
}

function placeOf(entry: Entry, path: PropertyKey[], onEntry: Place["show"]): Place {
  const input = entry.inputs.findLast(({ field }) => startsWith(path, field.jsonPath ?? []));
  if (input) {
    const rest = path.slice(input.field.jsonPath?.length ?? 0);
    const oldPath = input.touched ? undefined : path;
    if (!input.editable || input.dormant) return { show: onEntry, rest: path, oldPath };
    return { show: (message) => void (input.error ??= message), rest, oldPath };
  }

  const keysOf = ({ section }: SectionState): string[] => section.jsonPart?.field.jsonPath ?? [];
  const state = entry.sections.find((each) => startsWith(path, keysOf(each)));
  if (!state) return { show: onEntry, rest: path, oldPath: path };
  const [index, ...inRow] = path.slice(keysOf(state).length);
  const row = keptRows(state)[Number(index)];
  if (!row) return { show: (message) => void state.errors.push(message), rest: [], oldPath: path };

  const place = placeOf(row, inRow, (message) => void (row.error ??= message));
  const oldRows = (getAt(entry.draft.stored, state.section.jsonPart?.at ?? []) ?? []) as Row[];
  const oldIndex = row.draft.stored ? oldRows.indexOf(row.draft.stored) : -1;
  return {
    ...place,
    oldPath: place.oldPath && oldIndex >= 0 ? [...keysOf(state), oldIndex, ...place.oldPath] : undefined,
  };
}
