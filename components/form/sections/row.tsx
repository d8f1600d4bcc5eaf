import { memo, type ReactNode } from "react";
import { INTENT, removeName, rowName } from "../../../lib/engine/forms/names";
import { type RowVerb, serializeIntent } from "../../../lib/engine/forms/read/intent";
import type { EntryView } from "../../../lib/engine/forms/view";
import { useTranslator } from "../../shell/translations";
import { ArrowDown, ArrowUp, X } from "../../ui/icons";
import { Field } from "../field";
import { FieldGrid } from "../field-grid";
import { BelowField, NestedSections } from "./below-field";
import { columnOf } from "./columns";
import { RemovalConsequences } from "./removal-consequences";
import type { LayoutProps } from "./section-body";

interface Props extends Pick<LayoutProps, "renderNested"> {
  entry: EntryView;
  sectionPath: string;
  label: string;
  /** The label as it is written inside a sentence. */
  row: string;
  isTable: boolean;
  sortable: boolean;
}

export const Row = memo(function Row({
  entry,
  sectionPath,
  label,
  row,
  isTable,
  sortable,
  renderNested,
}: Props): ReactNode {
  const t = useTranslator();
  const { path, key = "", fields, sections = [], removed, error, title, consequences } = entry;
  const button = (verb: RowVerb, name: string, content: ReactNode, look = "button-icon"): ReactNode => (
    <button
      name={INTENT}
      value={serializeIntent({ verb, section: sectionPath, key })}
      data-row-button
      aria-label={name}
      title={name}
      className={`button button-quiet ${look}`}
    >
      {content}
    </button>
  );
  const buttons = (
    <div className={isTable ? "row-buttons" : "-my-1 -me-1 ms-auto flex"}>
      {sortable && button("up", t("Move {row} up", { row }), <ArrowUp />)}
      {sortable && button("down", t("Move {row} down", { row }), <ArrowDown />)}
      {entry.mayRemove && button("remove", t("Remove {name}", { name: row }), <X />)}
    </div>
  );
  const grip = sortable && <span data-grip title={t("Drag to reorder")} />;

  return (
    <div
      id={path}
      role="group"
      aria-label={label}
      data-row={key}
      className={isTable ? "row" : "bg-surface rounded-lg border p-3"}
    >
      <input type="hidden" name={rowName(sectionPath)} value={key} />
      {removed && (
        <div className="bg-hover text-muted flex items-center justify-between gap-2 rounded-md ps-2.5">
          <input type="hidden" name={removeName(path)} value="true" />
          <span className="min-w-0 wrap-anywhere">
            {title
              ? t("“{title}” will be removed when you save.", { title })
              : t("{row} will be removed when you save.", { row: label })}
          </span>
          {button("restore", t("Undo removing {row}", { row }), t("Undo"), "text-accent")}
        </div>
      )}
      {removed && <RemovalConsequences consequences={consequences} />}
      {/* A removed row keeps its inputs, so that undoing brings back what was typed. */}
      <div hidden={removed} className="flex flex-col gap-3">
        <NestedSections value={entry.sections}>
          {isTable ? (
            <>
              <div className="row-line">
                {grip}
                <div className="row-cells">
                  {fields.map((field) => (
                    <div key={field.name} {...columnOf(field)}>
                      <Field field={field} inTable />
                    </div>
                  ))}
                </div>
                {buttons}
              </div>
              {sections.some(({ belowField }) => belowField) &&
                fields.map(({ name, input }) => (
                  <div key={name} data-below={input}>
                    <BelowField name={name} />
                  </div>
                ))}
            </>
          ) : (
            <>
              <div className="text-muted flex items-center gap-1 text-xs font-medium">
                {grip} {label} {buttons}
              </div>
              <FieldGrid fields={fields} />
            </>
          )}
        </NestedSections>
        {sections.map(renderNested)}
      </div>
      {error && <p className="text-danger mt-1 text-xs font-medium">{error}</p>}
    </div>
  );
});
