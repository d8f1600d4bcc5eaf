import dynamic from "next/dynamic";
import { type MouseEvent, type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { INTENT, isNewKey, orderName } from "../../../lib/engine/forms/names";
import {
  isRowIntent,
  parseIntent,
  type RowIntent,
  type RowVerb,
  serializeIntent,
} from "../../../lib/engine/forms/read/intent";
import { rowLabel } from "../../../lib/engine/forms/view-fields";
import { useTranslator } from "../../shell/translations";
import { Plus } from "../../ui/icons";
import { useFormServices } from "../form-context";
import { columnOf } from "./columns";
import { Row } from "./row";
import { withRowEdit } from "./row-edits";
import type { LayoutProps } from "./section-body";

const DragRows = dynamic(() => import("./drag-rows").then((module) => module.DragRows));

export function Rows({ section, renderNested }: LayoutProps): ReactNode {
  const t = useTranslator();
  const { editSection, explainRemoval } = useFormServices();
  const list = useRef<HTMLDivElement>(null);
  const { path, entries, noun, rows } = section;
  if (!rows) return null;
  const isTable = rows.layout === "table";
  const headings = (entries[0] ?? rows.template).fields;
  const buttonCount = (rows.sortable ? 2 : 0) + Number(entries.some(({ mayRemove }) => mayRemove));
  const isFull = entries.filter(({ removed }) => !removed).length >= rows.max;

  /** Handles every row button in the browser. Without JavaScript, the same buttons post the form. */
  function onClick(event: MouseEvent): void {
    const button = (event.target as Element).closest<HTMLButtonElement>("button[data-row-button]");
    if (!button || event.defaultPrevented) return;
    const intent = parseIntent(button.value);
    if (!intent || !isRowIntent(intent)) return;
    event.preventDefault();
    flushSync(() => editSection(path, (current) => withRowEdit(current, intent)));
    if (intent.verb === "remove" && rows?.hasDependants && !isNewKey(intent.key))
      void explainRemoval(path, intent.key);
    if (list.current) elementToFocus(list.current, intent)?.focus();
  }

  return (
    <div onClick={onClick} data-buttons={buttonCount} className="flex flex-col gap-2">
      <input type="hidden" name={orderName(path)} value={rows.order} />
      {isTable && entries.length > 0 && headings.length > 1 && (
        <div aria-hidden className="row-line row-headings">
          {rows.sortable && <span data-grip />}
          <div className="row-cells">
            {headings.map((field) => (
              <span key={field.name} {...columnOf(field)}>
                {field.label}
              </span>
            ))}
          </div>
          <div className="row-buttons" />
        </div>
      )}
      <div ref={list} className={`flex flex-col empty:hidden ${isTable ? "max-sm:gap-3" : "gap-3"}`}>
        {entries.map((entry, index) => (
          <Row
            key={entry.path}
            entry={entry}
            sectionPath={path}
            label={rowLabel(section, index)}
            row={`${noun} ${index + 1}`}
            isTable={isTable}
            sortable={rows.sortable}
            renderNested={renderNested}
          />
        ))}
      </div>
      {rows.sortable && <DragRows list={list} path={path} />}
      {!rows.mayAdd ? (
        entries.length === 0 && <p className="text-muted">{rows.notice ?? t("None.")}</p>
      ) : isFull ? (
        <p className="text-muted text-xs">{t("The limit is {limit, number}.", { limit: rows.max })}</p>
      ) : (
        <button
          name={INTENT}
          value={serializeIntent({ verb: "add", section: path })}
          data-row-button
          className="button button-quiet -ms-2 self-start px-2"
        >
          <Plus /> {t("Add {noun}", { noun })}
        </button>
      )}
    </div>
  );
}

const FOCUS_AFTER: Record<RowVerb, RowVerb> = {
  remove: "restore",
  restore: "remove",
  up: "up",
  down: "down",
};

/** The first input of an added row. Otherwise the pressed button, or the one that has replaced it. */
function elementToFocus(list: HTMLElement, intent: RowIntent): HTMLElement | null | undefined {
  if (intent.verb === "add")
    return list.lastElementChild?.querySelector<HTMLElement>("input:not([type=hidden]), select, textarea");
  const value = serializeIntent({ ...intent, verb: FOCUS_AFTER[intent.verb] });
  return list.querySelector<HTMLElement>(`button[value="${value}"]`);
}
