// How each series looks. Its pattern, its dashes and its marker tell it from the others without colour.
import type { ReactNode, SVGAttributes } from "react";
import type { Tone } from "../../../engine/fields/kind";
import type { Chart, ChartKind } from "../chart";
import { type Canvas, type Colour, paint } from "./canvas";

interface Look {
  /** Drawn on each square of 8 pixels of a bar. */
  pattern?: string;
  dashes?: string;
  marker: string;
}

const CIRCLE = "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
const RISING = "M-2 2l4-4M0 8l8-8M6 10l4-4";
const FALLING = "M-2 6l4 4M0 0l8 8M6-2l4 4";

const LOOKS: [Look, ...Look[]] = [
  { marker: CIRCLE },
  { pattern: RISING, dashes: "7 4", marker: "M-3.5-3.5h7v7h-7z" },
  { pattern: "M1 2h2M5 6h2", dashes: "2 4", marker: "M0-5l5 8.5h-10z" },
  { pattern: FALLING, dashes: "10 4 2 4", marker: "M0-5l5 5-5 5-5-5z" },
  { pattern: "M0 2h8M0 6h8", dashes: "14 5", marker: "M0 5l5-8.5h-10z" },
  {
    pattern: RISING + FALLING,
    dashes: "4 3",
    marker: "M-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
  },
  { pattern: "M2 0v8M6 0v8", dashes: "8 3 2 3 2 3", marker: "M5 0l-8.5 5v-10z" },
  { pattern: "M0 4h8M4 0v8", dashes: "1 7", marker: "M-5 0l8.5 5v-10z" },
];

interface Props {
  canvas: Canvas;
  series: number;
}

const PALETTE: Colour[] = ["accent", "chart", "amber", "rose", "sky", "olive", "plum", "edge"];

const OF_TONES: Record<Tone, Colour> = {
  accent: "accent",
  success: "chart",
  warning: "amber",
  danger: "rose",
  neutral: "edge",
};

/** No two are the same. A series with a badge has that badge's colour, unless an earlier one has taken it. */
export function coloursOf({ tones = [] }: Chart): Colour[] {
  const wished = tones.map((tone, series) =>
    tone && tones.indexOf(tone) === series ? OF_TONES[tone] : undefined,
  );
  const free = PALETTE.filter((colour) => !wished.includes(colour));
  return PALETTE.map((usual, series) => wished[series] ?? free.shift() ?? usual);
}

/** A widget that arrives late may repeat another's `canvas.id`, so the same id must mean the same pattern. */
function lookOf({ canvas, series }: Props): Look & { colour: Colour; id: string } {
  const colour = canvas.colours[series] ?? "accent";
  return { ...(LOOKS[series] ?? LOOKS[0]), colour, id: `${canvas.id}-${series}-${colour}` };
}

export function barPaint({ canvas, series }: Props): SVGAttributes<SVGElement> {
  const { colour, pattern, id } = lookOf({ canvas, series });
  return pattern ? { fill: `url(#${id})` } : paint(canvas, "fill", colour);
}

export function linePaint({ canvas, series }: Props): SVGAttributes<SVGElement> {
  const { colour, dashes } = lookOf({ canvas, series });
  return {
    ...paint(canvas, "stroke", colour),
    fill: "none",
    strokeWidth: 2,
    strokeLinejoin: "round",
    strokeDasharray: dashes,
  };
}

/** What the bars of the first `count` series are filled with. */
export function Patterns({ canvas, count }: { canvas: Canvas; count: number }): ReactNode {
  return (
    <defs>
      {Array.from({ length: count }, (_, series) => {
        const { colour, pattern, id } = lookOf({ canvas, series });
        return (
          pattern && (
            <pattern key={series} id={id} width={8} height={8} patternUnits="userSpaceOnUse">
              <rect width={8} height={8} {...paint(canvas, "fill", colour)} />
              <path d={pattern} strokeWidth={1.25} opacity={0.5} {...paint(canvas, "stroke", "surface")} />
            </pattern>
          )
        );
      })}
    </defs>
  );
}

/** Around the origin. */
export function Marker({ canvas, series }: Props): ReactNode {
  const { colour, marker } = lookOf({ canvas, series });
  return <path d={marker} {...paint(canvas, "fill", colour)} />;
}

export const SWATCH = { width: 28, height: 14 };

/** A series' sample in the legend. */
export function Swatch({ kind, ...props }: Props & { kind: ChartKind }): ReactNode {
  if (kind !== "lines") return <rect {...SWATCH} rx={2} {...barPaint(props)} />;
  return (
    <g transform={`translate(${SWATCH.width / 2} ${SWATCH.height / 2})`}>
      <path d={`M${-SWATCH.width / 2} 0h${SWATCH.width}`} {...linePaint(props)} />
      <Marker {...props} />
    </g>
  );
}
