import type { ReactNode } from "react";
import type { Label, Layout, Mark } from "../lay-out";
import { type Canvas, inOwnDirection, lengthOf, paint, round, xOf } from "./canvas";
import { barPaint, linePaint, Marker } from "./series";

/** The least width of a page's plot in each range, and the class that hides a label there. */
const RANGES = [
  [120, "@max-[13rem]:hidden"],
  [208, "@min-[13rem]:@max-md:hidden"],
  [448, "@md:@max-3xl:hidden"],
  [768, "@3xl:hidden"],
] as const;

/** On a line with more points, only some show their marker. */
const MOST_MARKERS = 24;

/** A path takes no percentages. On a page it is drawn at this width, and then stretched. */
const PATH_WIDTH = 1000;

interface Props {
  canvas: Canvas;
  layout: Layout;
  /** Makes a link of a bar or a point. */
  wrap?(mark: Mark, shape: ReactNode): ReactNode;
}

/** All of a panel but the labels at its side. */
export function Plot({ canvas, layout, wrap = (_, shape) => shape }: Props): ReactNode {
  const { grid, marks, labels } = layout;
  const points = marks.filter(({ size }) => !size);
  const stride = Math.ceil(((points.at(-1)?.index ?? 0) + 1) / MOST_MARKERS);
  const has = (series: number, index: number): boolean =>
    points.some((point) => point.series === series && point.index === index);
  // A point between two gaps has no line to show it.
  const isMarked = ({ series, index }: Mark): boolean =>
    (index + series) % stride === 0 || !(has(series, index - 1) || has(series, index + 1));
  return (
    <>
      {grid.map(({ from, to, isZero }, index) => (
        <line
          key={index}
          x1={xOf(canvas, from.x)}
          y1={round(from.y)}
          x2={xOf(canvas, to.x)}
          y2={round(to.y)}
          {...paint(canvas, "stroke", isZero ? "edge" : "line")}
        />
      ))}
      {points.length > 0 && <Lines canvas={canvas} points={points} height={layout.height} />}
      {marks.map((mark, index) => (
        <g key={index}>
          {wrap(
            mark,
            mark.size ? (
              <Bar canvas={canvas} mark={mark} />
            ) : (
              <Dot canvas={canvas} mark={mark} isMarked={isMarked(mark)} />
            ),
          )}
        </g>
      ))}
      <g aria-hidden={canvas.picture ? undefined : true} pointerEvents="none">
        {labels.map((label, index) => (
          <PlotLabel key={index} canvas={canvas} label={label} />
        ))}
      </g>
    </>
  );
}

function Bar({ canvas, mark: { x, y, size, series } }: { canvas: Canvas; mark: Mark }): ReactNode {
  return (
    size && (
      <rect
        x={xOf(canvas, x, size.width)}
        y={round(y)}
        width={lengthOf(canvas, size.width)}
        height={round(size.height)}
        rx={1.5}
        {...barPaint({ canvas, series })}
      />
    )
  );
}

function Dot({ canvas, mark, isMarked }: { canvas: Canvas; mark: Mark; isMarked: boolean }): ReactNode {
  const x = xOf(canvas, mark.x);
  const y = round(mark.y);
  const marker = <Marker canvas={canvas} series={mark.series} />;
  if (canvas.picture) return isMarked && <g transform={`translate(${x} ${y})`}>{marker}</g>;
  return (
    <svg x={x} y={y} className="overflow-visible">
      <circle r={9} fill="transparent" />
      {isMarked ? (
        marker
      ) : (
        <g className="opacity-0 group-hover:opacity-100 group-focus:opacity-100">{marker}</g>
      )}
    </svg>
  );
}

function Lines({ canvas, points, height }: { canvas: Canvas; points: Mark[]; height: number }): ReactNode {
  const width = canvas.picture?.width ?? PATH_WIDTH;
  const paths = [...new Set(points.map(({ series }) => series))].map((series) => {
    const steps = points
      .filter((point) => point.series === series)
      .map(({ x, y, index }, at, line) => {
        const command = line[at - 1]?.index === index - 1 ? "L" : "M";
        return `${command}${round((canvas.isMirrored ? 1 - x : x) * width)} ${round(y)}`;
      });
    return (
      <path
        key={series}
        d={steps.join("")}
        vectorEffect={canvas.picture ? undefined : "non-scaling-stroke"}
        {...linePaint({ canvas, series })}
      />
    );
  });
  if (canvas.picture) return paths;
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      width="100%"
      height={height}
      className="overflow-visible"
    >
      {paths}
    </svg>
  );
}

function PlotLabel({ canvas, label }: { canvas: Canvas; label: Label }): ReactNode {
  const { picture, isMirrored } = canvas;
  const hidden = RANGES.flatMap(([width, className]) => (label.fits(width) ? [] : className));
  if (picture ? !label.fits(picture.width) : hidden.length === RANGES.length) return null;
  const colour = paint(canvas, "fill", label.isValue ? "ink" : "muted");
  return (
    <text
      x={xOf(canvas, label.x)}
      y={round(label.y + 4)}
      dx={label.isBeside ? (isMirrored ? -6 : 6) : undefined}
      textAnchor={label.isBeside ? (isMirrored ? "end" : "start") : "middle"}
      {...colour}
      className={picture ? undefined : [colour.className, ...hidden].join(" ")}
    >
      {inOwnDirection(label.text)}
    </text>
  );
}
