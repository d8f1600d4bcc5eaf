// A chart as a file of its own. It uses no styles, links or percentages, which programs for slides do not all read.
import type { ReactNode } from "react";
import type { Translator } from "../../../engine/i18n/translate";
import type { Chart } from "../chart";
import { describePanel } from "../describe-chart";
import { type Layout, layOut } from "../lay-out";
import { cutToWidth, FONT_SIZE, textWidth, wrapToWidth } from "../text-width";
import { type Canvas, type Colour, inOwnDirection, paint, round } from "./canvas";
import { Plot } from "./plot";
import { coloursOf, Patterns, SWATCH, Swatch } from "./series";

/** As wide to high as a slide. A chart that needs more height gets it. */
const SLIDE = { width: 960, height: 540 };
const PADDING = 36;
const INNER_WIDTH = SLIDE.width - 2 * PADDING;
const LEAST_PANEL_HEIGHT = 200;
const LINE_HEIGHT = 20;

interface Props {
  t: Translator;
  chart: Chart;
  /** Which records it shows. */
  caption: string;
  brand: Record<string, string | undefined>;
}

/** A part of the picture. They stand one below the other. */
interface Block {
  height: number;
  content?: ReactNode;
}

export function Picture({ t, chart, caption, brand }: Props): ReactNode {
  const canvas = {
    id: "series",
    isMirrored: t.language.direction === "rtl",
    colours: coloursOf(chart),
    picture: { width: INNER_WIDTH, brand },
  };
  const above = [
    ...paragraph(canvas, chart.title, { size: 22, colour: "ink", weight: 600 }),
    ...paragraph(canvas, caption, { size: 13, colour: "muted" }),
    { height: 12 },
    ...legend(canvas, chart),
  ];
  const notes = chart.panels.length > 0 ? chart.notes : [t("There is nothing to draw.")];
  const below = [{ height: 8 }, ...paragraph(canvas, notes.join(" "), { size: FONT_SIZE, colour: "muted" })];
  const left = SLIDE.height - 2 * PADDING - heightOf([...above, ...below]);
  const panels = chart.panels.flatMap((panel) => {
    const currency = (chart.panels.length > 1 && panel.currency) || "";
    const heading = paragraph(canvas, currency, { size: 14, colour: "ink", weight: 600 });
    const height = Math.max(LEAST_PANEL_HEIGHT, left / chart.panels.length - heightOf(heading));
    return [...heading, panelBlock(canvas, layOut(chart, panel, height, { fills: true }))];
  });
  const blocks = [...above, ...panels, ...below];
  const height = Math.max(SLIDE.height, Math.round(heightOf(blocks)) + 2 * PADDING);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      lang={t.language.code}
      width={SLIDE.width}
      height={height}
      viewBox={`0 0 ${SLIDE.width} ${height}`}
      fontFamily="Inter, Helvetica, Arial, sans-serif"
      fontSize={FONT_SIZE}
    >
      <title>{chart.title}</title>
      <desc>{chart.panels.map((panel) => describePanel(t, chart, panel)).join(" ")}</desc>
      <Patterns canvas={canvas} count={chart.kind === "lines" ? 0 : chart.series.length} />
      <rect width={SLIDE.width} height={height} {...paint(canvas, "fill", "surface")} />
      {blocks.map(({ content }, index) => (
        <g
          key={index}
          transform={`translate(${PADDING} ${round(PADDING + heightOf(blocks.slice(0, index)))})`}
        >
          {content}
        </g>
      ))}
    </svg>
  );
}

function heightOf(blocks: Block[]): number {
  return blocks.reduce((sum, { height }) => sum + height, 0);
}

/** The left edge of what stands this far from the start of a line. */
function leftOf({ isMirrored }: Canvas, start: number, width = 0): number {
  return isMirrored ? INNER_WIDTH - start - width : start;
}

interface TextProps {
  canvas: Canvas;
  text: string;
  start: number;
  y: number;
  colour: Colour;
  size?: number;
  weight?: number;
  /** It ends at `start`. */
  isBefore?: boolean;
}

function Text({ canvas, text, start, y, colour, size, weight, isBefore = false }: TextProps): ReactNode {
  return (
    <text
      x={leftOf(canvas, start)}
      y={round(y)}
      textAnchor={canvas.isMirrored === isBefore ? "start" : "end"}
      fontSize={size}
      fontWeight={weight}
      {...paint(canvas, "fill", colour)}
    >
      {inOwnDirection(text)}
    </text>
  );
}

function paragraph(
  canvas: Canvas,
  text: string,
  style: { size: number; colour: Colour; weight?: number },
): Block[] {
  return wrapToWidth(text, INNER_WIDTH, style.size).map((line) => ({
    height: style.size * 1.5,
    content: <Text canvas={canvas} text={line} start={0} y={style.size} {...style} />,
  }));
}

function legend(canvas: Canvas, { series: names, kind }: Chart): Block[] {
  if (names.length === 0) return [];
  let start = 0;
  let top = 0;
  const content = names.map((name, series) => {
    const text = cutToWidth(name, INNER_WIDTH / 3);
    const width = SWATCH.width + 6 + textWidth(text);
    if (start + width > INNER_WIDTH) {
      start = 0;
      top += LINE_HEIGHT;
    }
    const entry = (
      <g key={series}>
        <g transform={`translate(${leftOf(canvas, start, SWATCH.width)} ${top})`}>
          <Swatch canvas={canvas} series={series} kind={kind} />
        </g>
        <Text canvas={canvas} text={text} start={start + SWATCH.width + 6} y={top + 11} colour="ink" />
      </g>
    );
    start += width + 16;
    return entry;
  });
  return [{ height: top + LINE_HEIGHT + 4, content }];
}

function panelBlock(canvas: Required<Canvas>, layout: Layout): Block {
  const { gutter, margin, sideLabels } = layout;
  const width = INNER_WIDTH - gutter - margin;
  return {
    height: layout.height,
    content: (
      <>
        {sideLabels.map(({ y, text }, index) => (
          <Text
            key={index}
            canvas={canvas}
            text={cutToWidth(text, gutter - 8)}
            start={gutter - 8}
            y={y + 4}
            colour="muted"
            isBefore
          />
        ))}
        <g transform={`translate(${leftOf(canvas, gutter, width)} 0)`}>
          <Plot canvas={{ ...canvas, picture: { ...canvas.picture, width } }} layout={layout} />
        </g>
      </>
    ),
  };
}
