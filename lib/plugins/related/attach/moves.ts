// Attaching a record that has another parent takes it from there, which the user must have seen.
import type { Context } from "../../../engine/context";
import { fingerprint } from "../../../engine/forms/read/fingerprint";
import type { SectionState } from "../../../engine/forms/state";
import { inSentence } from "../../../engine/i18n/translatable";
import { translator } from "../../../engine/i18n/translate";
import { encodeKey, keyOf, mapKeyColumns } from "../../../engine/model/keys";
import type { Row } from "../../../engine/model/metadata";
import { choicesFor } from "../../../engine/records/choices";
import { findRows } from "../../../engine/records/find-records";
import { inputOf, isChildOf, keysIn, type Site } from "./site";

export function ofOtherParents(site: Site, children: Row[], parent: Row | null): Row[] {
  return children.filter(
    (child) => mapKeyColumns(child, site.relation.to) && !isChildOf(site, child, parent),
  );
}

/** It changes when a colleague moves one of them, so a confirmation does not carry over. */
export function checksumOfMoves({ child, relation }: Site, moved: Row[]): string {
  return fingerprint(moved.map((row) => `${keyOf(child, row)} ${encodeKey(relation.to, row)}`).join(" "));
}

/** They are a part of the picker's view, so that a page can ask for them as soon as a record is picked. */
export async function showMoves(context: Context, site: Site, state: SectionState): Promise<void> {
  const { child } = site;
  const input = inputOf(state, "attach");
  const picked = await findRows(context, child, child.key, keysIn(site, input), {});
  const moved = ofOtherParents(site, picked, state.owner.stored);
  if (!input || moved.length === 0) return;
  const checksum = checksumOfMoves(site, moved);
  const sentences = await describeMoves(context, site, moved);
  input.view = {
    ...input.view,
    moves: { sentences, checksum, isConfirmed: state.confirmedMoves === checksum },
  };
}

async function describeMoves(context: Context, site: Site, moved: Row[]): Promise<string[]> {
  const { child, parent, relation } = site;
  const references = moved.flatMap<Row>((row) => mapKeyColumns(row, relation.to, relation.from) ?? []);
  const [children, parents] = await Promise.all([
    choicesFor(context, { model: child, columns: child.key, multiple: true }, moved),
    choicesFor(context, { model: parent, columns: relation.from, multiple: true }, references),
  ]);
  const t = translator(context.user);
  const noun = inSentence(context.admin.about(parent).label);
  return moved.map((row) => {
    const title = children.find(({ value }) => value === keyOf(child, row))?.label ?? "";
    const other = parents.find(({ value }) => value === encodeKey(relation.to, row))?.label;
    return other === undefined
      ? t("“{title}” belongs to another {noun}.", { title, noun })
      : t("“{title}” belongs to “{other}”.", { title, other });
  });
}
