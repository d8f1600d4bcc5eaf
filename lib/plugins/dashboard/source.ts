// The list that a widget or a pin reads.
import { mayOpen } from "../../engine/access/rules";
import type { Admin, Resource } from "../../engine/admin";
import type { Actor } from "../../engine/context";
import type { Declaration } from "../../engine/declaration";
import { hasPlugin } from "../../engine/declarations/check-plugins";
import { inSentence, msg, type Translatable } from "../../engine/i18n/translatable";
import { checkedQuery } from "../../engine/lists/compile-list";
import { listFor } from "../../engine/lists/list-for-user";
import { readListState, unknownParameter } from "../../engine/lists/list-state";
import { Refusal } from "../../engine/refusal";

export interface Source {
  resource: Resource;
  query: URLSearchParams;
}

/** For a declaration. It throws if the query is wrong. */
export function sourceOf(admin: Admin, declaration: Declaration, query = ""): Source {
  const resource = [...admin.resources.values()].find((each) => each.declaration === declaration);
  if (!resource)
    throw new Refusal(
      `resource("${declaration.model}") has no pages. Add it to the resources of createAdmin.`,
    );
  try {
    return { resource, query: new URLSearchParams(checkedQuery(admin, resource, query)) };
  } catch (error) {
    if (!(error instanceof Refusal) || resource.declaration.list?.conditions === undefined) throw error;
    throw new Refusal(
      `${error.message} A widget can group by, and ask about, only the fields in list.conditions.`,
    );
  }
}

export function requirePlugin(admin: Admin, name: string, widget: string): void {
  if (!hasPlugin(admin, name))
    throw new Refusal(
      `widget.${widget} needs the plugin "${name}". Put that before the dashboard in plugins.`,
    );
}

/** Why this user cannot apply all of it. With a part left out, its figures would not be what its name says. */
export function findObstacle(actor: Actor, { resource, query }: Source): Translatable | undefined {
  if (!mayOpen(actor, resource.model))
    return msg("Your role does not let you see {nouns}.", { nouns: inSentence(resource.plural) });
  const list = listFor(actor, resource);
  const name = unknownParameter(list, query);
  if (name !== undefined) return msg('This list has no filter "{name}".', { name });
  const [notice] = readListState(list, query).notices;
  return notice && (notice.error ?? notice.text);
}

/** The same source with these parameters, and without those that are null. */
export function withParameters({ resource, query }: Source, changes: Record<string, string | null>): Source {
  const changed = new URLSearchParams(query);
  for (const [name, text] of Object.entries(changes)) {
    if (text === null) changed.delete(name);
    else changed.set(name, text);
  }
  return { resource, query: changed };
}
