import type { ReactNode } from "react";
import type { ColumnView, TableView } from "../../lib/engine/lists/view";
import type { CustomComponents } from "../shell/settings";
import { ShownValue } from "../ui/shown-value";
import { Thumbnail } from "../ui/thumbnail";
import { Time } from "../ui/time";

export type { CellProps } from "./cell-props";

export function renderCell(
  text: string,
  { cell = "", tones, look }: ColumnView,
  components?: CustomComponents,
): ReactNode {
  const Custom = components?.cells?.[cell];
  if (Custom) return <Custom text={text} tone={tones?.[text]} />;
  if (text && look) return <ShownValue text={text} look={look} />;
  if (!text || !tones) return text;
  return (
    <span className="badge" data-tone={tones[text]}>
      {text}
    </span>
  );
}

/** The cell of a row in the column at `index`. */
export function renderCellOf(
  row: TableView["rows"][number],
  index: number,
  column: ColumnView,
  components?: CustomComponents,
): ReactNode {
  const { time, cell, thumbnailAt } = column;
  const text = row[index + 1] ?? "";
  const thumbnail = thumbnailAt && !cell && row[thumbnailAt];
  if (thumbnail) return <Thumbnail src={thumbnail} alt={text} className="-my-1 size-8 rounded-sm" />;
  if (!time || cell || !text) return renderCell(text, column, components);
  return (
    <Time at={Number(row[time.at])} exact={text} style="short" isAlwaysRelative={time.isAlwaysRelative} />
  );
}
