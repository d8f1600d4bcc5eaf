// Where everything in a chart stands. Each x is a share of the plot's width, which only the browser knows.
// Each y is in pixels from the top.
import { type Tick, ticksFor } from "./axis";
import type { Chart, Panel, Point } from "./chart";
import { textWidth, widestOf } from "./text-width";

export interface Spot {
  x: number;
  y: number;
}

export interface Mark extends Spot {
  point: Point;
  series: number;
  /** Of its category. */
  index: number;
  /** Set for a bar, whose spot is its upper corner at the start. */
  size?: { width: number; height: number };
}

export interface Label extends Spot {
  text: string;
  /** It follows its spot, and is not centred on it. */
  isBeside?: boolean;
  isValue?: boolean;
  /** Whether a plot of this many pixels has room for it. */
  fits(width: number): boolean;
}

export interface Layout {
  height: number;
  /** The pixels before the plot, which hold `sideLabels`, and after it. */
  gutter: number;
  margin: number;
  sideLabels: { y: number; text: string }[];
  grid: { from: Spot; to: Spot; isZero: boolean }[];
  labels: Label[];
  marks: Mark[];
}

const TOP = 20;
const BOTTOM = 24;
const GAP = 10;
const WIDEST_GUTTER = 260;
/** The width in which a line's categories must all find room, or else they are listed downwards. */
const USUAL_WIDTH = 448;

/** The part of the value axis that a point covers. */
interface Span extends Pick<Mark, "point" | "series" | "index"> {
  from: number;
  to: number;
}

interface Given {
  chart: Chart;
  spans: Span[];
  ticks: Tick[];
  /** From 0 at the first tick to 1 at the last. */
  shareOf(value: number): number;
  /** How many bars stand side by side in a category. */
  lanes: number;
  /** The figures that are written at the ends of bars. */
  ends: { text: string; value: number; index: number; lane: number }[];
}

/** Time runs across. Names are listed downwards, where a long one has room. Those take the height that they need, unless `fills`. */
export function layOut(chart: Chart, panel: Panel, height: number, { fills = false } = {}): Layout {
  const spans = spansOf(chart, panel);
  const ticks = ticksFor(
    spans.map(({ to }) => to),
    chart.figure,
    panel.currency,
  );
  const least = ticks[0].value;
  const range = (ticks.at(-1)?.value ?? 1) - least;
  const given = {
    chart,
    spans,
    ticks,
    shareOf: (value: number) => (value - least) / range,
    lanes: chart.kind === "bars" ? panel.points.length : 1,
    ends: endsOf(chart, panel, spans),
  };
  const names = chart.categories.map(({ short }) => short);
  const isUpright =
    chart.isTime || (chart.kind === "lines" && names.length * (widestOf(names) + GAP) <= USUAL_WIDTH);
  return isUpright ? upright(given, height) : sideways(given, fills ? height : 0);
}

/** Negative amounts are stacked apart, on their own side of zero. */
function spansOf({ kind, categories }: Chart, { points }: Panel): Span[] {
  return categories.flatMap((_, index) => {
    const reached = { above: 0, below: 0 };
    return points.flatMap((line, series) => {
      const point = line[index];
      if (!point) return [];
      const side = point.value < 0 ? "below" : "above";
      const from = kind === "stacked" ? reached[side] : 0;
      reached[side] = from + point.value;
      return { point, series, index, from, to: reached[side] };
    });
  });
}

/** A negative figure is written at zero, on the side that its bar leaves free. */
function endsOf({ kind, categories, figure }: Chart, { currency }: Panel, spans: Span[]): Given["ends"] {
  if (kind === "lines") return [];
  if (kind === "bars") {
    return spans.map(({ point, to, index, series }) => ({
      text: point.text,
      value: Math.max(0, to),
      index,
      lane: series,
    }));
  }
  return categories.flatMap((_, index) => {
    const stack = spans.filter((span) => span.index === index);
    if (stack.length === 0) return [];
    const total = stack.reduce((sum, { point }) => sum + point.value, 0);
    const value = Math.max(0, ...stack.map(({ to }) => to));
    return { text: figure.format(total, currency), value, index, lane: 0 };
  });
}

function upright({ chart, spans, ticks, shareOf, lanes, ends }: Given, height: number): Layout {
  const band = 1 / chart.categories.length;
  const laneWidth = Math.min((band * 0.76) / lanes, 0.09);
  const middleOf = (index: number, lane: number): number =>
    (index + 0.5) * band + (lanes > 1 ? lane - (lanes - 1) / 2 : 0) * laneWidth;
  const yOf = (value: number): number => TOP + (1 - shareOf(value)) * (height - TOP - BOTTOM);
  const widestEnd = widestOf(ends.map(({ text }) => text));
  const names = chart.categories.map(({ short }, index) => ({ text: short, x: (index + 0.5) * band }));
  return {
    height,
    gutter: widestOf(ticks.map(({ text }) => text)) + GAP,
    margin: 0,
    sideLabels: ticks.map(({ value, text }) => ({ y: yOf(value), text })),
    grid: ticks.map(({ value }) => ({
      from: { x: 0, y: yOf(value) },
      to: { x: 1, y: yOf(value) },
      isZero: value === 0,
    })),
    labels: [
      ...alongBottom(names, band, height, GAP),
      ...ends.map(({ text, value, index, lane }) => ({
        text,
        x: middleOf(index, lane),
        y: yOf(value) - 9,
        isValue: true,
        fits: (width: number) => (lanes > 1 ? laneWidth : band) * width >= widestEnd + 2,
      })),
    ],
    marks: spans.map(({ from, to, ...mark }) => {
      const middle = middleOf(mark.index, mark.series);
      if (chart.kind === "lines") return { ...mark, x: middle, y: yOf(to) };
      // A bar of next to nothing is still there to see, and to follow.
      const size = { width: laneWidth * 0.92, height: Math.max(1.5, Math.abs(yOf(to) - yOf(from))) };
      return { ...mark, x: middle - size.width / 2, y: yOf(from) - (to < from ? 0 : size.height), size };
    }),
  };
}

function sideways({ chart, spans, ticks, shareOf, lanes, ends }: Given, leastHeight: number): Layout {
  const needed = lanes > 1 ? lanes * 15 + 14 : 28;
  const rowHeight = Math.max(needed, (leastHeight - BOTTOM) / chart.categories.length);
  const laneHeight = (lanes > 1 ? 15 : 20) * Math.min(2, rowHeight / needed);
  const height = chart.categories.length * rowHeight + BOTTOM;
  const middleOf = (index: number, lane: number): number =>
    (index + 0.5) * rowHeight + (lanes > 1 ? lane - (lanes - 1) / 2 : 0) * laneHeight;
  const steps = ticks.map(({ value, text }) => ({ text, x: shareOf(value) }));
  const margin = Math.max(
    textWidth(ticks.at(-1)?.text ?? "") / 2,
    ...ends.map(({ text }) => textWidth(text) + 6),
  );
  return {
    height,
    gutter: Math.min(WIDEST_GUTTER, widestOf(chart.categories.map(({ label }) => label)) + GAP),
    margin,
    sideLabels: chart.categories.map(({ label }, index) => ({ y: (index + 0.5) * rowHeight, text: label })),
    grid: ticks.map(({ value }) => ({
      from: { x: shareOf(value), y: 0 },
      to: { x: shareOf(value), y: height - BOTTOM },
      isZero: value === 0,
    })),
    labels: [
      ...alongBottom(steps, 1 / (ticks.length - 1), height, margin),
      ...ends.map(({ text, value, index, lane }) => ({
        text,
        x: shareOf(value),
        y: middleOf(index, lane),
        isBeside: true,
        isValue: true,
        fits: () => true,
      })),
    ],
    marks: spans.map(({ from, to, ...mark }) => {
      const middle = middleOf(mark.index, mark.series);
      if (chart.kind === "lines") return { ...mark, x: shareOf(to), y: middle };
      const size = { width: Math.max(0.003, Math.abs(shareOf(to) - shareOf(from))), height: laneHeight - 2 };
      return { ...mark, x: shareOf(from) - (to < from ? size.width : 0), y: middle - size.height / 2, size };
    }),
  };
}

/** Where they would touch, only every second or third is shown. None reaches over the end by more than `margin`. */
function alongBottom(
  labels: { text: string; x: number }[],
  distance: number,
  height: number,
  margin: number,
): Label[] {
  const needed = widestOf(labels.map(({ text }) => text)) + GAP / 2;
  return labels.map(({ text, x }, index) => ({
    text,
    x,
    y: height - BOTTOM / 2 + 2,
    fits: (width) =>
      index % Math.ceil(needed / (distance * width)) === 0 && (1 - x) * width + margin >= textWidth(text) / 2,
  }));
}
