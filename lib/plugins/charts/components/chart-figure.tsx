import { type ReactNode, useId } from "react";
import type { Translator } from "../../../engine/i18n/translate";
import type { Chart, Panel } from "../chart";
import { describePanel, nameOfPoint } from "../describe-chart";
import { layOut, type Mark } from "../lay-out";
import { type Canvas, round } from "./canvas";
import { Plot } from "./plot";
import { coloursOf, Patterns, SWATCH, Swatch } from "./series";

/** With more, the Tab key passes the chart by. Its table has the same links. */
const MOST_TAB_STOPS = 40;

interface Props {
  t: Translator;
  chart: Chart;
  /** In pixels, for a chart whose bars stand upright. */
  height: number;
}

/** A chart on a page. It is as wide as its place, and its text keeps its size. */
export function ChartFigure({ t, chart, height }: Props): ReactNode {
  const canvas = {
    id: `chart${useId().replace(/\W/g, "")}`,
    isMirrored: t.language.direction === "rtl",
    colours: coloursOf(chart),
  };
  if (chart.panels.length === 0)
    return <p className="text-muted py-6 text-center">{t("There is nothing to draw.")}</p>;
  return (
    <div className="flex flex-col gap-3 text-xs">
      {chart.series.length > 0 && (
        <ul aria-label={t("Legend")} className="flex flex-wrap gap-x-4 gap-y-1">
          {chart.series.map((name, series) => (
            <li key={series} className="flex max-w-56 items-center gap-1.5">
              <svg aria-hidden {...SWATCH} className="shrink-0">
                {series === 0 && chart.kind !== "lines" && (
                  <Patterns canvas={canvas} count={chart.series.length} />
                )}
                <Swatch canvas={canvas} series={series} kind={chart.kind} />
              </svg>
              <span title={name} className="truncate">
                {name}
              </span>
            </li>
          ))}
        </ul>
      )}
      {chart.panels.map((panel, index) => (
        <PanelFigure key={index} t={t} chart={chart} height={height} panel={panel} canvas={canvas} />
      ))}
      {chart.notes.length > 0 && <p className="text-muted">{chart.notes.join(" ")}</p>}
    </div>
  );
}

function PanelFigure({
  t,
  chart,
  height,
  panel,
  canvas,
}: Props & { panel: Panel; canvas: Canvas }): ReactNode {
  const layout = layOut(chart, panel, height);
  const currency = chart.panels.length > 1 ? panel.currency : undefined;
  const tabIndex = layout.marks.length > MOST_TAB_STOPS ? -1 : undefined;
  function asLink({ point, series, index }: Mark, shape: ReactNode): ReactNode {
    const title = <title>{nameOfPoint(t, chart, point, series, index)}</title>;
    return point.href ? (
      <a href={point.href} tabIndex={tabIndex} className="group hover:opacity-75">
        {title}
        {shape}
      </a>
    ) : (
      <g role="img" className="group">
        {title}
        {shape}
      </g>
    );
  }
  return (
    <div className="break-inside-avoid">
      {currency && <p className="font-medium">{currency}</p>}
      <div className="flex">
        <svg
          aria-hidden
          width={layout.gutter}
          height={layout.height}
          className="max-w-[38%] shrink-0 overflow-visible"
        >
          {layout.sideLabels.map(({ y, text }, index) => (
            <foreignObject key={index} y={round(y - 8)} width="100%" height={16}>
              <div className="text-muted flex justify-end pe-2 tabular-nums">
                <span title={text} className="truncate">
                  {text}
                </span>
              </div>
            </foreignObject>
          ))}
        </svg>
        <div dir="ltr" className="@container min-w-0 flex-1">
          <svg
            role="group"
            aria-label={currency ? `${chart.title} (${currency})` : chart.title}
            aria-description={describePanel(t, chart, panel)}
            width="100%"
            height={layout.height}
            className="overflow-visible tabular-nums"
          >
            <Plot canvas={canvas} layout={layout} wrap={asLink} />
          </svg>
        </div>
        {layout.margin > 0 && <svg aria-hidden width={layout.margin} height={1} className="shrink-0" />}
      </div>
    </div>
  );
}
