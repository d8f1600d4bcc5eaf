import { keysMatching } from "../../../engine/access/records";
import { relationReach } from "../../../engine/access/fields";
import { whereGranted } from "../../../engine/access/rules";
import type { Context } from "../../../engine/context";
import type { SectionState } from "../../../engine/forms/state";
import { inSentence } from "../../../engine/i18n/translatable";
import { translator } from "../../../engine/i18n/translate";
import { decodeKeys, whereRelatedTo } from "../../../engine/model/keys";
import { searchChoices } from "../../../engine/records/choices";
import { inputOf, type Site } from "./site";
import type { ChildrenView } from "./view";

const MOST_SHOWN = 25;

export async function listChildren(context: Context, site: Site, state: SectionState): Promise<ChildrenView> {
  const { child, parent, opposite } = site;
  const { stored } = state.owner;
  // Which records are here would tell the user a value that is hidden from them.
  if (!stored || relationReach(context, child, opposite) === "none") return { shown: [] };
  const target = {
    model: child,
    columns: child.key,
    multiple: true,
    where: whereRelatedTo(opposite, [stored]),
  };
  const { choices, more } = await searchChoices(context, target, "", MOST_SHOWN);

  const isOpen = inputOf(state, "detach") !== undefined && choices.length > 0;
  const rule = isOpen && whereGranted(context, child, "update");
  const keys = decodeKeys(
    child,
    choices.map(({ value }) => value),
  );
  const allowed = rule && (await keysMatching(context, child, keys, rule));
  const t = translator(context.user);
  const noun = inSentence(context.admin.about(parent).label);
  return {
    shown: choices.map((choice) => ({
      ...choice,
      mayDetach: isOpen && !opposite.required && (!allowed || allowed.has(choice.value)),
    })),
    hasMore: more,
    note:
      isOpen && opposite.required
        ? t("These cannot be detached. To take one away, attach it to another {noun}.", { noun })
        : undefined,
  };
}
