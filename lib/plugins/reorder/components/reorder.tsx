"use client";

import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useId, useRef } from "react";
import { flushSync } from "react-dom";
import type { LayoutProps } from "../../../../components/list/layout-props";
import { type ListHost, useListHost } from "../../../../components/list/list-host";
import { ListMessage } from "../../../../components/list/list-message";
import { NotSaved } from "../../../../components/list/not-saved";
import type { TableRow } from "../../../../components/list/record-table";
import { useTranslator } from "../../../../components/shell/translations";
import { dragRow } from "../../../../components/ui/drag-row";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { ArrowDown, ArrowUp } from "../../../../components/ui/icons";
import { LIST_QUERY, withQuery } from "../../../engine/lists/list-url";
import type { ListView } from "../../../engine/lists/view";
import { ACTION_FIELD } from "../../../web/answer";
import { ANY_CURSOR, MOVE, type Move, OTHER_PAGE, writeMove } from "../view";
import { arrangementOf } from "./arrangement";
import { useMoves } from "./use-moves";

const SIDES: Record<string, Move["side"] | undefined> = { ArrowUp: "before", ArrowDown: "after" };

/** The button to focus once its row is on another page. A related list is drawn anew for that, with no state. */
let following: { key: string; side: Move["side"] } | undefined;

/** The usual table, whose rows move by their grips, by their buttons, and with Shift and an arrow. */
export function Reorder({ view, post, renderTable }: LayoutProps): ReactNode {
  const t = useTranslator();
  const form = useId();
  const hidden = { ...post.hidden, ...listFields(view, useListHost()), [ACTION_FIELD]: "moveRow" };
  const { shown, send, last, forget } = useMoves(view, { action: post.action, hidden });
  const { step, drop } = arrangementOf(shown);
  const frame = useRef<HTMLDivElement>(null);
  const dragging = useRef<AbortController>(undefined);

  useEffect(() => {
    if (following && document.activeElement === document.body) {
      const controls = frame.current?.querySelector(`[data-moves="${following.key}"]`);
      controls?.querySelector<HTMLElement>(`[data-side="${following.side}"]`)?.focus();
    }
    following = undefined;
    // The rows that were measured are gone.
    return () => dragging.current?.abort();
  }, [view.returnUrl]);

  function moveOnce(key: string, side: Move["side"]): void {
    const move = step(key, side);
    if (!move) return;
    following = { key, side };
    void send(move);
  }

  function moveByKey(event: KeyboardEvent): void {
    const side = SIDES[event.key];
    const target = event.target as Element;
    const key = keyOfRow(target.closest("tr"));
    if (!side || !event.shiftKey || key === undefined || target.matches("select")) return;
    event.preventDefault();
    event.stopPropagation();
    flushSync(() => moveOnce(key, side));
    target.scrollIntoView({ block: "nearest" });
  }

  function startDrag(event: PointerEvent, key: string): void {
    const row = event.currentTarget.closest("tr");
    if (!row || event.button !== 0 || !event.isPrimary) return;
    event.preventDefault();
    dragging.current?.abort();
    dragging.current = dragRow(row, event.nativeEvent, (to) => {
      // An open editor has a row too.
      const above = [...(row.parentElement?.children ?? [])].slice(0, to + 1).filter(keyOfRow);
      const move = drop(key, above.length - 1);
      if (move) flushSync(() => void send(move));
    });
  }

  function renderControls(row: TableRow): ReactNode {
    const [key] = row;
    const title = row[view.linkColumn + 1] ?? "";
    const button = (side: Move["side"], label: string, icon: ReactNode): ReactNode => {
      const move = step(key, side);
      return (
        <button
          // Not disabled, since a row that has reached the end keeps the focus.
          type={move ? "submit" : "button"}
          form={form}
          name={MOVE}
          value={move && writeMove(move)}
          data-side={side}
          aria-label={label}
          aria-disabled={!move}
          onClick={(event) => {
            event.preventDefault();
            moveOnce(key, side);
          }}
        >
          {icon}
        </button>
      );
    };
    return (
      <div data-moves={key}>
        {!view.moves?.rows[key]?.isFixed && (
          <>
            {button("before", t("Move {row} up", { row: title }), <ArrowUp />)}
            {button("after", t("Move {row} down", { row: title }), <ArrowDown />)}
            <span data-grip title={t("Drag to reorder")} onPointerDown={(event) => startDrag(event, key)} />
          </>
        )}
      </div>
    );
  }

  return (
    <div ref={frame} className="contents" onKeyDownCapture={moveByKey}>
      {renderTable(
        { rows: shown.rows, places: shown.places },
        { label: t("Move|a row of a list"), render: renderControls },
      )}
      <form id={form} action={post.action as never} hidden>
        <HiddenFields values={hidden} />
      </form>
      <p aria-live="polite" className="sr-only">
        {last?.kind === "leave" && last.message}
      </p>
      {last?.kind === "failure" && (
        <ListMessage isSuccess={false} onClose={forget}>
          <NotSaved failure={last} />
        </ListMessage>
      )}
    </div>
  );
}

function keyOfRow(row: Element | null): string | undefined {
  return row?.querySelector<HTMLElement>("[data-moves]")?.dataset.moves;
}

/** Tells the server which list this is, and how to link to another of its pages. */
function listFields({ path, moves }: ListView, host: ListHost | null): Record<string, string> {
  const query = new URLSearchParams(moves?.query);
  const other = new URLSearchParams([...query].filter(([name]) => name !== "before" && name !== "after"));
  const url = withQuery(path, new URLSearchParams([...other, ["after", ANY_CURSOR]]));
  // A related list has one filter more than its URL says.
  for (const [name, value] of new URLSearchParams(host?.query)) if (!query.has(name)) query.set(name, value);
  return { [LIST_QUERY]: query.toString(), [OTHER_PAGE]: host?.hrefOf(url) ?? url };
}
