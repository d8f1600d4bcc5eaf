// What a change sends or queues. A hook can put anything into a mail, so the words are shown only to who may read them.
import { isSiteAdministrator } from "../../engine/access/rules";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import { labelled, msg, type Translatable } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { named } from "../../engine/model/lookup";
import { shorten } from "../../engine/wording";
import type { Effect } from "./types";
import { seenKeys } from "./visibility";

export interface EffectKind {
  /** Such as "mail". */
  name: string;
  /** As in "3 mails". */
  label(count: number): Translatable;
  /** How many the change has, and the first `take` of them, whoever asks. In a dry run, they are not committed. */
  find(context: Context, change: string, take: number): Promise<{ count: number; first: FoundEffect[] }>;
}

export interface FoundEffect {
  /** One line, as in "Mail to ada@example.com: Your request". */
  text: Translatable;
  detail?: string;
  /** How far it has got, as in "Sent". A dry run does not show it. */
  state?: Translatable;
  /** The roles that may read the text and the detail, besides administrators of the whole site. Others get only a count. */
  visibleTo?: string[] | "all";
  /** Those roles must also be able to read this record. */
  about?: RecordName;
}

const OF_EACH_KIND = 10;
const LONGEST_DETAIL = 4000;

export async function describeEffects(context: Context, change: string): Promise<Effect[]> {
  const { admin, user, isDryRun } = context;
  const effects: Effect[] = [];
  for (const { name: kind, label, find } of admin.plugins.flatMap((plugin) => plugin.effects ?? [])) {
    const { count, first } = await find(context, change, OF_EACH_KIND);
    let rest = count;
    for (const found of first) {
      if (!(await mayRead(context, found))) continue;
      const { text, detail, state } = found;
      effects.push({
        kind,
        text: withShortLinks(translate(text, user)),
        ...(detail && { detail: shorten(withShortLinks(detail), LONGEST_DETAIL) }),
        ...(state && !isDryRun && { state: translate(state, user) }),
      });
      rest--;
    }
    if (rest <= 0) continue;
    const counted = translate(label(rest), user);
    const text = rest < count ? translate(labelled(msg("Not shown"), counted), user) : counted;
    effects.push({ kind, text, count: rest });
  }
  return effects;
}

async function mayRead(context: Context, { visibleTo = [], about }: FoundEffect): Promise<boolean> {
  const { admin, user } = context;
  if (isSiteAdministrator(user)) return true;
  if (visibleTo !== "all" && !visibleTo.includes(user.role)) return false;
  if (!about) return true;
  const model = named(admin.schema.models, about.model);
  return model !== undefined && (await seenKeys(context, model, [about])).size > 0;
}

/** Only the host of each link, since the rest may be a key that is meant for the recipient alone. */
function withShortLinks(text: string): string {
  return text.replace(/\b(https?:\/\/)(?:[^\s/?#]*@)?([^\s/?#]+)[/?#]\S+/gi, "$1$2/…");
}
