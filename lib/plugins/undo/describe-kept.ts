// Says what an undo leaves as it is, and why, as far as the user may know.
import { isScoped } from "../../engine/access/in-scope";
import { grantOf, hiddenNames, may } from "../../engine/access/rules";
import type { Actor } from "../../engine/context";
import { formatDate } from "../../engine/fields/date-formats";
import { groupBy } from "../../engine/group-by";
import { authorOf } from "../../engine/history/edits";
import { asLabel, inSentence, labelled, listOf, msg, type Phrase } from "../../engine/i18n/translatable";
import { translate } from "../../engine/i18n/translate";
import { decodeKey } from "../../engine/model/keys";
import { fieldOfColumn } from "../../engine/model/lookup";
import { isHiddenTitle, isOwn, recordPath, titleOf } from "../../engine/records/titles";
import { humanize, shorten } from "../../engine/wording";
import type { Entry } from "./edits";
import type { Reason, Task } from "./plan/tasks";
import type { Touched } from "./plan/touched";

/** A record that stays as it is, or some of whose fields do. */
export interface Kept {
  model: string;
  key: string;
  /** As in "Ticket “No light”". */
  title: string;
  href?: string;
  parts: KeptPart[];
}

export interface KeptPart {
  /** The names of its columns and relations. With none, it is the whole record. */
  names: string[];
  /** As in "Priority". */
  label?: string;
  /** As in "Changed by Ada on 2 Jan 2027, 16:20." */
  reason: string;
}

export interface KeptList {
  /** How many records there are in all, with those that the user may not see. */
  count: number;
  unseen: number;
  /** Those of this page. */
  records: Kept[];
}

export const KEPT_ON_A_PAGE = 50;

export function describeKept(actor: Actor, tasks: Task[], page = 0, size = KEPT_ON_A_PAGE): KeptList {
  // The rows of a record that stays need no line of their own.
  const isImplied = ({ kind, kept, record }: Task): boolean =>
    kind === "remove" && kept?.why === "belongs" && !actor.admin.resourceOf(record.model);
  const all = [
    ...groupBy(
      tasks.filter((task) => !isImplied(task)),
      ({ record }) => record,
    ),
  ];
  const visible = all.filter(([record]) => isVisible(actor, record));
  const records = visible.slice(page && page * size, (page + 1) * size).map(([record, own]) => {
    const { model, key, row } = record;
    const path = row && actor.admin.resourceOf(model)?.path;
    const href = path && grantOf(actor, model).pages !== false ? recordPath(path, key) : undefined;
    return {
      model: model.name,
      key,
      title: translate(nameOf(actor, record), actor.user),
      href,
      parts: partsOf(actor, own),
    };
  });
  return { count: all.length, unseen: all.length - visible.length, records };
}

/** A record that is gone shows to whoever wrote it, by the title that it then had. */
function isVisible(actor: Actor, { model, isOutOfReach }: Touched): boolean {
  return !isOutOfReach && may(actor, model, "read");
}

function partsOf(actor: Actor, tasks: Task[]): KeptPart[] {
  const { user } = actor;
  return [...groupBy(tasks, (task) => translate(reasonOf(actor, task), user))].flatMap(([reason, same]) => {
    const { model } = (same[0] as Task).record;
    if (same.some(({ names }) => names.length === 0)) return { names: [], reason };
    const hidden = hiddenNames(actor, model);
    const { labelOf, fields } = actor.admin.about(model);
    const shown = same.flatMap(({ names, jsonPath = [] }) =>
      names.flatMap((name) =>
        hidden.has(name) || fields[name]?.visible === false ? [] : { name, jsonPath },
      ),
    );
    const labels = shown.map(({ name, jsonPath }) =>
      [translate(labelOf(fieldOfColumn(model, name)), user), ...jsonPath.map(humanize)].join(" › "),
    );
    const names = [...new Set(shown.map(({ name }) => name))];
    return shown.length > 0 ? { names, label: translate(listOf([...new Set(labels)]), user), reason } : [];
  });
}

/** As in "Customer “Ada”: Another customer now has a value of it that must be unique." */
export function explainKept(actor: Actor, task: Task): Phrase {
  const reason = reasonOf(actor, task);
  return isVisible(actor, task.record) ? labelled(nameOf(actor, task.record), reason) : reason;
}

function nameOf(actor: Actor, { model, key, last }: Touched): Phrase {
  const about = actor.admin.about(model);
  const path = about.title.find(isOwn);
  return path && last.title && !isHiddenTitle(actor, path)
    ? msg("{label} “{title}”", { label: asLabel(about.label), title: shorten(last.title, 80) })
    : listOf([titleOf({ ...about, title: [] }, decodeKey(model, key) ?? {}, actor.user)]);
}

function reasonOf(actor: Actor, { kept, kind, record }: Task): Phrase {
  const { why, edit, model = record.model } = kept as Reason;
  const isKnown = may(actor, model, "read");
  const { label, plural } = actor.admin.about(model);
  const noun = inSentence(isKnown ? label : msg("Record"));
  // Who wrote another record shows only to those who may read all of its kind.
  const who =
    edit &&
    (edit.model === record.model.name || grantOf(actor, model).read === true) &&
    whoWrote(actor, edit);
  switch (why) {
    case "changed":
      if (who) return msg("Changed by {user} on {time}.", who);
      return edit
        ? msg("It has been changed since.")
        : msg("It has been changed since, with no entry in the history.");
    case "deleted":
      return who ? msg("Deleted by {user} on {time}.", who) : msg("It has been deleted since.");
    case "used": {
      if (!isKnown || !kept?.model) return msg("Other records still use it.");
      const nouns = inSentence(plural);
      return who
        ? msg("Still used by {nouns}, since a change by {user} on {time}.", { nouns, ...who })
        : msg("Still used by {nouns}.", { nouns });
    }
    case "taken":
      return msg("Another {noun} now has a value that must be unique.", { noun });
    case "missing":
      return msg("The {noun} that it referred to has been deleted.", { noun });
    case "cycle":
      return msg("This {noun} cannot go inside itself, or inside one that is below it.", { noun });
    case "lost":
      return kind === "restore"
        ? msg("It cannot come back, since the history does not keep all of its values.")
        : msg("The history does not keep its old value.");
    case "not in trash":
      return msg("It is no longer in the trash.");
    case "not allowed":
    case "out of reach":
      return msg("You may not undo this part.");
    case "belongs":
      return msg("It goes together with something else that stays.");
    case "total":
      return who
        ? msg("A total depends on it, and on a change by {user} on {time}.", who)
        : msg("A total depends on it, and on something else that stays.");
  }
}

function whoWrote({ user }: Actor, edit: Entry): { user: string; time: string } | undefined {
  if (isScoped(user) && edit.scope && edit.scope !== user.scope) return undefined;
  return { user: authorOf(edit, user), time: formatDate(edit.at, "moment", user) };
}
