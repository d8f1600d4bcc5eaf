import { useRouter } from "next/navigation";
import { lazy, type MouseEvent, type ReactNode, useRef, useState } from "react";
import type { Choice } from "../../lib/engine/fields/kind";
import { INTENT } from "../../lib/engine/forms/names";
import { serializeIntent } from "../../lib/engine/forms/read/intent";
import type { FormView } from "../../lib/engine/forms/view";
import type { ColumnView, ListView } from "../../lib/engine/lists/view";
import { ACTION_FIELD, type Answer, type FormAction, KEY_FIELD, WAS_FIELD } from "../../lib/web/answer";
import { callAction } from "../form/call-action";
import { navigate } from "../shell/navigation";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { renderCell as renderText } from "./cell";
import { useListHost } from "./list-host";
import { ListMessage } from "./list-message";
import { NotSaved } from "./not-saved";
import type { TableRow } from "./record-table";

// The editor imports the whole form's code, which most visits to a list never need.
const RowEditor = lazy(() => import("./row-editor"));

interface Options {
  view: ListView;
  editor: FormView | null;
  action: FormAction;
  url: string;
  hidden: Record<string, string>;
  /** The URL of the list as it is, with this added to its query. */
  hrefWith: (parameter?: string) => string;
}

export interface ListEditing {
  renderCell: (row: TableRow, column: ColumnView, content: ReactNode, text: string) => ReactNode;
  renderEditor: (key: string) => ReactNode;
  /** Saves a choice, unless a colleague has changed that cell since the list was loaded. */
  choose: (row: TableRow, column: ColumnView, choice: Choice) => Promise<void>;
  /** The value that a cell was just given, until the list has been loaded again. */
  chosenValue: (key: string, column: ColumnView) => string | undefined;
  message: ReactNode;
}

/** An editable cell is a link that opens a small form under its row. With JavaScript, a choice opens in place instead. */
export function useListEditing({ view, editor, action, url, hidden, hrefWith }: Options): ListEditing {
  const t = useTranslator();
  const { components } = useSettings();
  const router = useRouter();
  const [open, setOpen] = useState<{ id: string; was: string; choices: Choice[] } | null>(null);
  const [last, setLast] = useState<Answer | null>(null);
  // What was just chosen shows at once, until the list has been loaded again.
  const [chosen, setChosen] = useState<(Choice & { id: string; view: ListView }) | null>(null);
  const refocus = useRef<string | null>(null);
  const host = useListHost();

  function send(key: string, values: Record<string, string>): Promise<Answer> {
    const data = new FormData();
    for (const [name, value] of Object.entries({ ...hidden, [KEY_FIELD]: key, ...values }))
      data.set(name, value);
    return callAction(action, data);
  }

  async function choose(row: TableRow, column: ColumnView, choice: Choice, shown?: string): Promise<void> {
    const { name, edit } = column;
    if (!edit) return;
    const [key] = row;
    // A second choice can come before the list has been loaded again. Next.js sends them in order.
    const was = shown ?? chosenValue(key, column) ?? row[edit.at];
    setChosen({ ...choice, id: `${name} ${key}`, view });
    const answer = await send(key, {
      [edit.input]: choice.value,
      [WAS_FIELD]: `${edit.input}=${was}`,
      save: "",
    });
    if (answer.kind !== "leave") setChosen(null);
    setLast(answer);
    // Loading the list again would fail too, and would replace it with an error or the sign-in page.
    if (answer.kind !== "failure") (host ?? router).refresh();
  }

  function chosenValue(key: string, { name }: ColumnView): string | undefined {
    return chosen?.id === `${name} ${key}` && chosen.view === view ? chosen.value : undefined;
  }

  function renderCell(row: TableRow, column: ColumnView, content: ReactNode, text: string): ReactNode {
    const { name, label, edit } = column;
    if (!edit) return content;
    const [key] = row;
    const id = `${name} ${key}`;

    async function startEditing(event: MouseEvent<HTMLAnchorElement>): Promise<void> {
      if (!edit || (!edit.isChoice && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
      event.preventDefault();
      const { href } = event.currentTarget;
      // Asking first also shows whether the link to the row's form can be followed.
      const answer = edit.choices
        ? null
        : await send(key, { [INTENT]: serializeIntent({ verb: "ask", name: edit.input }) });
      if (answer?.kind === "failure") return setLast(answer);
      const choices = edit.isChoice && (edit.choices ?? (answer && choicesIn(answer)));
      if (choices) setOpen({ id, was: chosenValue(key, column) ?? row[edit.at] ?? "", choices });
      else void (host?.show ?? navigate)(href);
    }

    function close(): void {
      refocus.current = id;
      setOpen(null);
    }

    function save(was: string, { value, text: label }: HTMLOptionElement): void {
      close();
      void choose(row, column, { value, label }, was);
    }

    if (open?.id === id) {
      return (
        <select
          ref={showChoices}
          aria-label={label}
          className="control min-h-7 w-auto max-w-48 py-0"
          defaultValue={open.was}
          onChange={({ target }) => save(open.was, target[target.selectedIndex] as HTMLOptionElement)}
          onBlur={() => setOpen(null)}
          onKeyDown={({ key: pressed }) => pressed === "Escape" && close()}
        >
          {!open.choices.some(({ value }) => value === open.was) && <option value={open.was}>{text}</option>}
          {open.choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      );
    }
    const takeFocus = (link: HTMLElement | null): void => {
      if (!link || refocus.current !== id) return;
      refocus.current = null;
      link.focus();
    };
    return (
      <a
        ref={takeFocus}
        href={`${hrefWith(`edit=${key}`)}#row-editor`}
        data-edit
        aria-label={
          text ? t("{label}: {text}. Change", { label, text }) : t("{label}: none. Change", { label })
        }
        onClick={(event) => void startEditing(event)}
      >
        {chosen?.id === id && chosen.view === view ? (
          truncated(renderText(chosen.label, column, components))
        ) : text ? (
          truncated(content)
        ) : (
          <span className="text-muted">–</span>
        )}
      </a>
    );
  }

  // A rejected inline edit continues in the row editor, which can show errors and conflicts.
  const shown = last?.kind === "view" ? last.view : editor;
  const renderEditor = (key: string): ReactNode =>
    shown?.key === key && (
      <RowEditor
        key={last?.kind === "view" ? shown.token : key}
        initial={shown}
        action={action}
        address={url}
        hidden={{ ...hidden, [KEY_FIELD]: key }}
        cancelHref={hrefWith()}
        onLeave={host?.finish}
        postedAs={host ? hidden[ACTION_FIELD] : undefined}
        span={view.columns.length + (view.hasRowActions ? 2 : 1) + (view.layout ? 1 : 0)}
      />
    );

  const isOffPage = last?.kind === "view" && !view.rows.some(([key]) => key === last.view.key);
  const text = isOffPage ? (
    t("That was not saved: the record has changed, and is no longer on this page.")
  ) : last?.kind === "failure" ? (
    <NotSaved failure={last} />
  ) : (
    last?.kind === "leave" && t.text(last.message)
  );
  const message = text && (
    <ListMessage isSuccess={last?.kind === "leave"} onClose={() => setLast(null)}>
      {text}
    </ListMessage>
  );
  return { renderCell, renderEditor, choose, chosenValue, message };
}

function choicesIn(answer: Answer): Choice[] | null {
  const field = answer.kind === "field" ? answer.field : null;
  if (!field?.choices || !["select", "radio"].includes(field.input)) return null;
  return field.required ? field.choices : [{ value: "", label: "–" }, ...field.choices];
}

function showChoices(select: HTMLSelectElement | null): void {
  select?.focus();
  try {
    select?.showPicker();
  } catch {
    // Some browsers open it only at a second click.
  }
}

/** Text that stands directly in a flex box gets no ellipsis. */
function truncated(content: ReactNode): ReactNode {
  return typeof content === "string" ? <span className="truncate">{content}</span> : content;
}
