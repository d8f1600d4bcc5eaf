import type { ReactNode } from "react";
import type { ListView } from "../../../engine/lists/view";
import { withReturnUrl } from "../../../engine/return-url";
import { useSettings } from "../../../../components/shell/settings";
import { useTranslator } from "../../../../components/shell/translations";
import { renderCellOf } from "../../../../components/list/cell";
import { RowMarks } from "../../../../components/list/marks";
import type { TableRow } from "../../../../components/list/record-table";
import type { ListEditing } from "../../../../components/list/use-list-editing";

interface Props {
  view: ListView;
  row: TableRow;
  renderEditable: ListEditing["renderCell"];
}

/** Its editable cells work as in the table. That moves a card by touch too, and without JavaScript. */
export function BoardCard({ view, row, renderEditable }: Props): ReactNode {
  const t = useTranslator();
  const { components } = useSettings();
  const [key] = row;
  return (
    <>
      <RowMarks marks={view.marks.filter(({ keys }) => keys.includes(key))} />
      <a href={withReturnUrl(`${view.path}/${key}`, view.returnUrl)} draggable={false} data-record>
        {row[view.linkColumn + 1] || t("(untitled)")}
      </a>
      <div className="flex flex-wrap items-center gap-x-3 text-xs">
        {view.columns.map((column, index) => {
          const text = row[index + 1] ?? "";
          if (index === view.linkColumn || (!text && column.name !== view.board?.column)) return null;
          return (
            <span
              key={column.name}
              data-label={column.tones ? undefined : column.label}
              className={`max-w-full truncate leading-6 ${column.tones ? "order-last" : ""}`}
            >
              {renderEditable(row, column, renderCellOf(row, index, column, components), text)}
            </span>
          );
        })}
      </div>
    </>
  );
}
