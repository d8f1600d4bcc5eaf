// Attaching and detaching are edits of the children, saved through their own form in the parent's transaction.
import type { Context } from "../../../engine/context";
import type { SectionState } from "../../../engine/forms/state";
import { ownTitle } from "../../../engine/history/record-edits";
import { inSentence, labelled, msg, quoted, verbatim } from "../../../engine/i18n/translatable";
import { translate } from "../../../engine/i18n/translate";
import { saveThroughForm, Stopped } from "../../../engine/lists/actions/through-form";
import { encodeKey, mapKeyColumns } from "../../../engine/model/keys";
import type { Row } from "../../../engine/model/metadata";
import { findRows } from "../../../engine/records/find-records";
import { loadTitle } from "../../../engine/records/titles";
import { formWithFields, inputFor } from "../own-form";
import { checksumOfMoves, ofOtherParents } from "./moves";
import { inputOf, isChildOf, keysIn, type Site } from "./site";

type Changes = Record<"attach" | "detach", Row[]>;

/** What is left to do. A colleague may have attached, moved or deleted a child meanwhile. */
async function findChanges(context: Context, site: Site, state: SectionState): Promise<Changes> {
  const load = (name: keyof Changes): Promise<Row[]> =>
    findRows(context, site.child, site.child.key, keysIn(site, inputOf(state, name)), { lock: true });
  const isOwn = (row: Row): boolean => isChildOf(site, row, state.owner.stored);
  return { attach: await load("attach"), detach: (await load("detach")).filter(isOwn) };
}

export async function checkChanges(context: Context, site: Site, state: SectionState): Promise<void> {
  if (!state.saving) return;
  const { user, admin } = context;
  const { attach, detach } = await findChanges(context, site, state);
  const parent = state.owner.stored;
  const noun = inSentence(admin.about(site.parent).label);

  // The core has refused each key that is not among the choices. That is no error if there is nothing left to do.
  const attaching = inputOf(state, "attach");
  if (attaching?.picked) {
    const own = attach.filter((row) => isChildOf(site, row, parent));
    if (attaching.picked.length + own.length >= keysIn(site, attaching).length) attaching.error = undefined;
    const moved = ofOtherParents(site, attach, parent);
    const { confirmedMoves = checksumOfMoves(site, moved) } = state;
    if (moved.length > 0 && confirmedMoves !== checksumOfMoves(site, moved))
      state.errors.push(
        translate(
          msg("Some of these belong to another {noun}. Confirm the move, or choose others.", { noun }),
          user,
        ),
      );
  }

  const detaching = inputOf(state, "detach");
  if (!detaching?.picked) return;
  detaching.error = undefined;
  if (detach[0] && site.opposite.required) {
    const title = await loadTitle(context, site.child, detach[0]);
    detaching.error = translate(
      msg("“{title}” cannot be detached. Attach it to another {noun} instead.", { title, noun }),
      user,
    );
  }
}

/** Runs once the parent has its key. */
export async function writeChanges(context: Context, site: Site, state: SectionState): Promise<void> {
  const { child, relation } = site;
  const { owner } = state;
  const changes = await findChanges(context, site, state);
  const form = formWithFields(context.admin, child, [relation.opposite]);
  const input = inputFor(form, relation.opposite) ?? "";
  // Detaching comes first, so that a value that is unique within the parent can pass to another child.
  for (const name of ["detach", "attach"] as const) {
    const own = inputOf(state, name);
    if (!own || changes[name].length === 0) continue;
    if (name === "attach" && !mapKeyColumns(owner.values, relation.from))
      return void (own.error = translate(msg("Nothing can be attached to this record."), context.user));
    const text = name === "attach" ? encodeKey(relation.from, owner.values) : "";
    try {
      await saveThroughForm(context, { form, model: child }, changes[name], () => ({ [input]: text }), owner);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      // The transaction may have failed, so the title comes from no query.
      const title = quoted(verbatim(ownTitle(context, { model: child }, error.record)));
      return void (own.error = translate(
        labelled(title, verbatim(translate(error.text, context.user))),
        context.user,
      ));
    }
  }
}
