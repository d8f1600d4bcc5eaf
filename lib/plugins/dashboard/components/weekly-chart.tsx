import type { ReactNode } from "react";
import { formatters } from "../../../engine/i18n/format";
import type { Translator } from "../../../engine/i18n/translate";
import type { WidgetView } from "../view";

const COLOURS = ["text-accent", "text-chart", "text-warning", "text-muted"];
const [HEIGHT, HEADROOM] = [144, 18];

/** Each bar is a link to its records, and carries its figure, so the chart needs no axis and no table. */
export function WeeklyChart({
  t,
  weeks,
  series,
}: Extract<WidgetView, { kind: "weekly" }> & { t: Translator }): ReactNode {
  const compact = formatters.getNumberFormat(t.language.tag, { notation: "compact" });
  const most = Math.max(1, ...series.flatMap(({ counts }) => counts));
  return (
    <>
      <p className="text-muted -mt-7 mb-2 flex justify-end gap-3 text-xs">
        {series.map(({ label }, index) => (
          <span key={label} className="flex items-center gap-1.5">
            <span className={`size-2 rounded-full bg-current ${COLOURS[index]}`} /> {label}
          </span>
        ))}
      </p>
      <ol className="flex gap-2">
        {weeks.map((week, at) => (
          <li
            key={week}
            className={`min-w-0 flex-1 ${at < weeks.length - 4 ? "max-sm:hidden" : ""} ${at < weeks.length - 6 ? "max-xl:hidden" : ""}`}
          >
            <div className="flex justify-center gap-0.5 border-b">
              {series.map(({ label, counts, hrefs }, index) => {
                const count = counts[at] ?? 0;
                const top = HEIGHT - (count / most) * (HEIGHT - HEADROOM);
                const words = t("{series} in the week from {day}: {count, number}", {
                  series: label,
                  day: week,
                  count,
                });
                return (
                  <a
                    key={label}
                    href={hrefs[at] ?? undefined}
                    title={words}
                    className={`w-8 hover:opacity-80 ${COLOURS[index]}`}
                  >
                    <svg
                      role="img"
                      aria-label={words}
                      width="100%"
                      height={HEIGHT}
                      className="overflow-visible"
                    >
                      <rect x="10%" width="80%" y={top} height={HEIGHT - top} rx={2} fill="currentColor" />
                      <text x="50%" y={top - 5} textAnchor="middle" className="fill-muted text-xs">
                        {count > 0 && compact.format(count)}
                      </text>
                    </svg>
                  </a>
                );
              })}
            </div>
            <p className="text-muted mt-1 truncate text-center text-xs">{week}</p>
          </li>
        ))}
      </ol>
    </>
  );
}
