"use client";

import { type DragEvent, type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import type { Lane } from "../view";
import { useTranslator } from "../../../../components/shell/translations";
import { BoardCard } from "./board-card";
import { ListLink } from "../../../../components/list/list-link";
import type { TableRow } from "../../../../components/list/record-table";
import type { LayoutProps } from "../../../../components/list/layout-props";

/** Moving a card is an edit of its cell, so it is validated, checked for a conflict and recorded like any other. */
export function Board({ view, edited, editing }: LayoutProps): ReactNode {
  const { column: name, lanes = [] } = view.board ?? {};
  const t = useTranslator();
  const column = view.columns.find((each) => each.name === name);
  const dragged = useRef<TableRow | null>(null);
  const [target, setTarget] = useState<Lane | null>(null);
  // A card that changes its lane is a new element.
  const focusKey = useRef<string | null>(null);
  if (!column) return null;

  const laneOf = ([key]: TableRow): Lane | undefined => {
    const chosen = editing.chosenValue(key, column);
    return lanes.find(({ keys, value }) => (chosen === undefined ? keys.includes(key) : value === chosen));
  };
  const move = (row: TableRow, lane?: Lane): void => {
    if (lane?.value === undefined || lane === laneOf(row)) return;
    void editing.choose(row, column, { value: lane.value, label: lane.label });
  };

  function moveByKey(event: KeyboardEvent, row: TableRow, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || !event.shiftKey || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    focusKey.current = row[0];
    move(row, lanes[index + (t.language.direction === "rtl" ? -step : step)]);
  }

  function allowDrop(event: DragEvent, lane: Lane): void {
    if (!dragged.current || lane.value === undefined) return;
    event.preventDefault();
    setTarget(lane);
  }

  function endDrag(): void {
    dragged.current = null;
    setTarget(null);
  }

  function drop(event: DragEvent, lane: Lane): void {
    event.preventDefault();
    if (dragged.current) move(dragged.current, lane);
    endDrag();
  }

  const editors = view.rows.map(([key]) => editing.renderEditor(key)).filter(Boolean);
  return (
    <>
      {editors.length > 0 && (
        <table role="presentation" className="card records overflow-hidden">
          <tbody>{editors}</tbody>
        </table>
      )}
      <div className="board" onDragEnd={endDrag}>
        {lanes.map((lane, index) => (
          <section
            key={lane.label}
            aria-label={lane.label}
            data-target={lane === target || undefined}
            onDragOver={(event) => allowDrop(event, lane)}
            onDrop={(event) => drop(event, lane)}
          >
            <h2 className="flex items-center gap-2 px-1 py-0.5">
              <span className="badge border" data-tone={lane.tone}>
                {lane.label}
              </span>
              <span className="text-muted text-xs tabular-nums">{lane.count}</span>
            </h2>
            <ul className="flex flex-col gap-2 empty:hidden">
              {view.rows
                .filter((row) => laneOf(row) === lane)
                .map((row) => (
                  <li
                    key={row[0]}
                    ref={(card) => {
                      if (!card || focusKey.current !== row[0]) return;
                      focusKey.current = null;
                      card.querySelector<HTMLElement>("[data-record]")?.focus();
                    }}
                    draggable={column.edit !== undefined}
                    data-edited={edited === `${view.path}/${row[0]}` || undefined}
                    onDragStart={() => (dragged.current = row)}
                    onKeyDown={column.edit && ((event) => moveByKey(event, row, index))}
                    className="card data-edited:bg-success-soft p-3"
                  >
                    <BoardCard view={view} row={row} renderEditable={editing.renderCell} />
                  </li>
                ))}
            </ul>
            {lane.moreHref && (
              <ListLink href={lane.moreHref} className="button button-quiet">
                {t("Open as a list")}
              </ListLink>
            )}
          </section>
        ))}
      </div>
    </>
  );
}
