import { type MouseEvent, type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { INTENT, orderName } from "../../../lib/engine/forms/names";
import type { RowVerb } from "../../../lib/engine/forms/read/intent";
import { rowLabel } from "../../../lib/engine/forms/view-fields";
import { useTranslator } from "../../shell/translations";
import { Plus } from "../../ui/icons";
import { useFormServices } from "../form-context";
import { Row, TABLE_COLUMNS } from "./row";
import { editRow } from "./row-edits";
import type { LayoutProps } from "./section-body";

export function Rows({ section, renderNested }: LayoutProps): ReactNode {
  const t = useTranslator();
  const { editSection } = useFormServices();
  const list = useRef<HTMLDivElement>(null);
  const { path, entries, noun, rows } = section;
  if (!rows) return null;
  const isTable = rows.layout === "table";
  const isFull = entries.filter(({ removed }) => !removed).length >= rows.max;

  /** Each button would also work as a post. One handler here does the same at once, for all of them. */
  function onClick(event: MouseEvent): void {
    const button = (event.target as Element).closest<HTMLButtonElement>("button[data-row-button]");
    if (!button || event.defaultPrevented) return;
    event.preventDefault();
    const [verb, row] = button.value.split(":") as [RowVerb, string];
    flushSync(() => editSection(path, (current) => editRow(current, verb, row)));

    const added = list.current?.lastElementChild?.querySelector<HTMLElement>(
      "input:not([type=hidden]), select, textarea",
    );
    const counterpart = { remove: "restore", restore: "remove", up: "up", down: "down", add: "" }[verb];
    (verb === "add"
      ? added
      : list.current?.querySelector<HTMLElement>(`button[value="${counterpart}:${row}"]`)
    )?.focus();
  }

  return (
    <div onClick={onClick} className="flex flex-col gap-2">
      <input type="hidden" name={orderName(path)} value={rows.order} />
      {isTable && entries.length > 0 && rows.template.fields.length > 1 && (
        <div
          aria-hidden
          className={`text-muted -mb-2 text-xs font-medium max-sm:hidden ${TABLE_COLUMNS} ${rows.sortable ? "pe-23" : entries[0]?.mayRemove ? "pe-9" : "pe-2"}`}
        >
          {rows.template.fields.map(({ name, label }) => (
            <span key={name}>{label}</span>
          ))}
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
      {!rows.mayAdd ? (
        entries.length === 0 && <p className="text-muted">{rows.notice ?? t("None.")}</p>
      ) : isFull ? (
        <p className="text-muted text-xs">{t("The limit is {limit, number}.", { limit: rows.max })}</p>
      ) : (
        <button
          name={INTENT}
          value={`add:${path}`}
          data-row-button
          className="button button-quiet -ms-2 self-start px-2"
        >
          <Plus /> {t("Add {noun}", { noun })}
        </button>
      )}
    </div>
  );
}
