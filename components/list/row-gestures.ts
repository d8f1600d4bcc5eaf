// What the mouse and the keyboard do in a table of records. One handler serves all its rows.
import type { KeyboardEvent, MouseEvent } from "react";

/** Gives every row on the page the state of the box in the table's heading, or of "Everything that matches". */
export function tickAll(source: HTMLInputElement): void {
  const { checked, name } = source;
  const others = name === "all" || !checked ? ', [name="all"]' : "";
  const list = source.closest("[data-ticks]");
  for (const box of list?.querySelectorAll<HTMLInputElement>(`[name="ids"], [data-tick-all]${others}`) ?? [])
    box.checked = checked;
}

/** The whole row opens its record, unless the click selected text or was meant for a control. */
export function openClickedRow({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (!(target instanceof Element) || target.closest("a, button, input, select, label")) return;
  if (ctrlKey || metaKey || shiftKey || getSelection()?.toString()) return;
  const tick = target.closest("td")?.querySelector<HTMLElement>('[name="ids"]');
  (tick ?? target.closest("tr")?.querySelector<HTMLElement>("[data-record]"))?.click();
}

/** With Shift, a tick reaches up to the nearest ticked row above it. */
export function tickRange({ target, currentTarget, shiftKey }: MouseEvent): void {
  if (!shiftKey) return;
  const boxes = [...currentTarget.querySelectorAll<HTMLInputElement>('[name="ids"]')];
  const end = boxes.findIndex((box) => box === target && box.checked);
  const start = boxes.findLastIndex((box, index) => index < end && box.checked);
  if (start >= 0) for (const box of boxes.slice(start, end)) box.checked = true;
}

/** The up and down arrows move the focus within its column. */
export function moveBetweenRows(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key !== "ArrowDown" && key !== "ArrowUp") return;
  const cell = (target as Element)
    .closest('[data-record], [data-edit], [name="ids"], .row-menu')
    ?.closest("td");
  const row = cell?.parentElement?.[key === "ArrowDown" ? "nextElementSibling" : "previousElementSibling"];
  const control = cell && row?.children[cell.cellIndex]?.querySelector<HTMLElement>("a, input");
  if (!control) return;
  event.preventDefault();
  control.focus();
}
