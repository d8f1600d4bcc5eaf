import type { Actor } from "../../../engine/context";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import { msg, type Translatable } from "../../../engine/i18n/translatable";
import type { ListWidget } from "../list-card";
import { findObstacle } from "../source";
import type { Pin } from "./pins";

/** A pin with the viewer's own rights, whoever made it. Or else why they cannot see it. */
export function openPin(actor: Actor, pin: Pin): { widget: ListWidget } | { obstacle: Translatable } {
  const resource = actor.admin.resources.get(pin.resource);
  if (!resource || (pin.kind === "total" && !hasPlugin(actor.admin, "groups")))
    return { obstacle: msg("Its list no longer exists.") };
  const widget = {
    resource,
    query: new URLSearchParams(pin.query),
    kind: pin.kind,
    label: pin.name,
    date: pin.date,
    showsConditions: true,
  };
  const obstacle = findObstacle(actor, widget);
  return obstacle ? { obstacle } : { widget };
}
