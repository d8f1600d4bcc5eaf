import type { ReactNode } from "react";
import { mayOpen } from "../../../engine/access/rules";
import { EDIT_MODEL } from "../../../engine/model/own-names";
import type { ListRequest } from "../../../next/plugin";
import { OPERATION_MODEL } from "../operation";

const MODELS = [OPERATION_MODEL, EDIT_MODEL];

/** Leads from the list of operations to that of their entries, and back. */
export function LogSwitch({ context, resource, t }: ListRequest): ReactNode {
  if (!MODELS.includes(resource.model.name)) return null;
  const lists = MODELS.flatMap(
    (name) =>
      [...context.admin.resources.values()].find(
        ({ model }) => model.name === name && mayOpen(context, model),
      ) ?? [],
  );
  if (lists.length < MODELS.length) return null;
  return (
    <nav aria-label={t("Log")} className="bg-hover flex gap-0.5 rounded-lg p-0.5">
      {lists.map(({ path, plural }) => (
        <a
          key={path}
          href={path}
          aria-current={path === resource.path ? "page" : undefined}
          className={path === resource.path ? "button" : "button button-quiet"}
        >
          {t.text(plural)}
        </a>
      ))}
    </nav>
  );
}
