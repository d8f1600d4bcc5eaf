import type { ReactNode } from "react";
import { Lock, Plus, X } from "../../../../components/ui/icons";
import { LoadingBar } from "../../../../components/ui/loading-bar";
import { Notice } from "../../../../components/ui/notice";
import { type BuilderView, ROOT, type RowView } from "../builder/view";
import { BuilderContext, useBuilderTools } from "./builder-context";
import { FieldMenu, TypeIcon } from "./field-menu";
import type { Builder } from "./use-builder";
import { ValueInput } from "./value-input";

/** The builder's inputs, for any form. Styles show the inputs that an operator needs, so that takes no JavaScript. */
export function BuilderRows({ builder, view }: { builder: Builder; view: BuilderView }): ReactNode {
  const { ref, send, isBusy, failure } = builder;
  const problem = failure === "" ? view.texts.notLoaded : (failure ?? view.root.error);
  return (
    <BuilderContext value={{ view, send }}>
      <fieldset ref={ref} aria-busy={isBusy} className="flex min-w-0 flex-col gap-2 p-3">
        <LoadingBar isShown={isBusy} />
        <Group row={view.root} />
        {problem && <Notice tone="danger">{problem}</Notice>}
      </fieldset>
    </BuilderContext>
  );
}

function Group({ row: { id, group } }: { row: RowView }): ReactNode {
  const { texts, focus, nameOf } = useBuilderTools();
  if (!group) return null;
  const { rows, menu } = group;
  const joiners = [
    <span key="where">{texts.where}</span>,
    <select
      key="select"
      name={nameOf(id, "joiner")}
      aria-label={texts.joiner}
      defaultValue={group.joiner}
      className="control"
    >
      <option value="all">{texts.and}</option>
      <option value="any">{texts.or}</option>
    </select>,
  ];
  return (
    <div className="conditions">
      {rows.map((row, index) => (
        <div key={row.id} className="condition-line">
          <input type="hidden" name={nameOf(row.id, "in")} value={id} />
          <div className="condition-joiner">
            {joiners[index] ?? <ByJoiner all={texts.and} any={texts.or} />}
          </div>
          <Row row={row} menu={menu} />
        </div>
      ))}
      <div data-focus={(focus?.id === id && focus.part === "add") || undefined}>
        <FieldMenu
          verb="add"
          id={id}
          menu={menu}
          opens={id === ROOT && rows.length === 0}
          className="button button-quiet"
        >
          <Plus /> {texts.add}
        </FieldMenu>
      </div>
    </div>
  );
}

function ByJoiner({ all, any }: Record<"all" | "any", string>): ReactNode {
  return (
    <>
      <span data-joiner="all">{all}</span>
      <span data-joiner="any">{any}</span>
    </>
  );
}

function Row({ row, menu }: { row: RowView; menu: number }): ReactNode {
  const { texts, focus, nameOf, buttonFor } = useBuilderTools();
  const { id, label, field, kept, group, error } = row;
  const errorId = error && nameOf(id, "error");
  return (
    <div
      role="group"
      aria-label={label}
      aria-describedby={errorId}
      className="condition"
      data-group={(!field && !kept) || undefined}
    >
      {kept && (
        <p className="condition-kept" title={texts.kept}>
          <input type="hidden" name={nameOf(id, "kept")} value={kept} />
          <Lock role="img" aria-label={texts.kept} className="text-muted mt-0.5" /> {label}
        </p>
      )}
      {field && (
        <>
          <input type="hidden" name={nameOf(id, "field")} value={field.name} />
          <FieldMenu verb="replace" id={id} menu={menu} className="button condition-field">
            <TypeIcon type={field.type} /> <span className="truncate">{label}</span>
          </FieldMenu>
          <select
            name={nameOf(id, "operator")}
            aria-label={texts.operator}
            defaultValue={field.operator}
            className="control condition-operator"
          >
            {field.operators.map(({ value, label: text, takes }) => (
              <option key={value} value={value} data-takes={takes}>
                {text}
              </option>
            ))}
          </select>
          <div
            className="condition-value"
            data-focus={(focus?.id === id && focus.part === "value") || undefined}
          >
            <ValueInput id={id} field={field} errorId={errorId} />
          </div>
        </>
      )}
      {!field && <Group row={row} />}
      <div className="condition-buttons">
        {(field ?? kept) && (
          <FieldMenu verb="group" id={id} menu={menu} isAtEnd className="button button-quiet px-2">
            <ByJoiner all={texts.addOr} any={texts.addAnd} />
          </FieldMenu>
        )}
        <button
          {...buttonFor("remove", id)}
          aria-label={row.removeLabel}
          className="button button-quiet button-icon"
        >
          <X />
        </button>
      </div>
      {field && group && <Group row={row} />}
      {error && (
        <p id={errorId} role="alert" className="text-danger basis-full">
          {error}
        </p>
      )}
    </div>
  );
}
