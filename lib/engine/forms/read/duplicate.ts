import type { Draft } from "../../drafts/draft";
import { takesSecret } from "../../fields/field";
import { splitKeys } from "../../fields/input-text";
import { join, newKeys, orderName, rowName } from "../names";
import type { FormState, Input, SectionState } from "../state";
import { Submission } from "./submission";

/** A stored record's texts, as if they had been typed into its create page. */
export function duplicateOf({ sections }: FormState): Submission {
  return new Submission(sections.flatMap((state) => copySection(state, state.path)));
}

function copySection(state: SectionState, path: string): [string, string][] {
  const nextKey = newKeys([]);
  const entries = state.entries.filter(({ draft }) => draft.stored);
  const pairs = entries.flatMap((entry) => {
    const key = state.rows ? nextKey() : entry.key;
    const to = key === undefined ? path : join(path, key);
    const inputs = entry.inputs.filter((input) => isCopied(input, entry.draft, state));
    return [
      ...(state.rows && key ? [[rowName(path), key] as [string, string]] : []),
      ...inputs.flatMap(({ field, text }) =>
        (field.target?.multiple ? splitKeys(text) : [text]).map((each): [string, string] => [
          join(to, field.name),
          each,
        ]),
      ),
      ...entry.sections.flatMap((inner) => copySection(inner, join(to, inner.section.name))),
    ];
  });
  // The order marks the rows as already shown, so that no initial ones are added to them.
  return state.rows ? [[orderName(path), ""], ...pairs] : pairs;
}

/** A unique value is cleared, unless it need only be unique within the owner, which will be a new one. */
function isCopied({ field, editable }: Input, draft: Draft, { owner }: SectionState): boolean {
  if (!editable || field.isPlain || field.copy === false || takesSecret(field)) return false;
  if (!draft.model) return true;
  const links = Object.values(draft.model.relations).filter(
    ({ holdsKey, model }) => holdsKey && draft !== owner && model === owner.model?.name,
  );
  const ownerColumns = links.flatMap(({ from }) => from);
  return !draft.model.uniques.some(
    (unique) =>
      unique.some((name) => field.columns.includes(name)) &&
      !unique.some((name) => ownerColumns.includes(name)),
  );
}
