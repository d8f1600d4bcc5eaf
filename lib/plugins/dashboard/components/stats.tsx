import type { ReactNode } from "react";
import { formatters } from "../../../engine/i18n/format";
import type { Translator } from "../../../engine/i18n/translate";
import type { Stat } from "../widget";

/** It has no colour, since more is good news for one figure and bad for the next. */
function Change({ t, before }: { t: Translator; before: Stat["before"] }): ReactNode {
  if (!before) return null;
  const percent = formatters.getNumberFormat(t.language.tag, {
    style: "percent",
    signDisplay: "exceptZero",
    maximumFractionDigits: Math.abs(before.change ?? 0) < 0.1 ? 1 : 0,
  });
  return (
    <span className="text-muted flex flex-wrap items-center gap-x-1.5 text-xs">
      {before.change !== undefined && (
        <bdi className="badge text-ink tabular-nums">{percent.format(before.change)}</bdi>
      )}{" "}
      {t("Before: {amount}", { amount: before.text })}
    </span>
  );
}

/** `isMain` is for a card that has nothing else. Its heading then says what the figures are. */
export function Stats({ t, stats, isMain }: { t: Translator; stats: Stat[]; isMain: boolean }): ReactNode {
  return (
    <div className={`flex flex-wrap gap-y-1 empty:hidden ${isMain ? "flex-col" : "gap-x-6"}`}>
      {stats.map(({ label, text, before }, index) => (
        <p key={index} className="flex flex-wrap items-center gap-x-2">
          {!isMain && <span className="text-muted">{label}</span>}{" "}
          <bdi
            className={`font-semibold tabular-nums ${isMain ? "text-xl tracking-tight wrap-anywhere sm:text-2xl" : ""}`}
          >
            {text}
          </bdi>{" "}
          <Change t={t} before={before} />
        </p>
      ))}
    </div>
  );
}
