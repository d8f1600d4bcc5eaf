import type { ReactNode } from "react";
import { Dropdown } from "../../../../components/lazy";
import { Calendar, Check } from "../../../../components/ui/icons";
import type { Translator } from "../../../engine/i18n/translate";
import { daysInWords, FIRST_DAY, LAST_DAY, type Period, PRESETS } from "../period";

interface Props {
  t: Translator;
  period: Period | null;
  /** The dashboard's path and query. */
  home: string;
  query: URLSearchParams;
}

export function PeriodMenu({ t, period, home, query }: Props): ReactNode {
  const choices = [
    { label: t("No period"), href: home, isCurrent: !period },
    ...Object.entries(PRESETS).map(([name, { label }]) => ({
      label: t.text(label),
      href: `${home}?period=${name}`,
      isCurrent: name === period?.preset,
    })),
  ];
  const current = period && (choices.find(({ isCurrent }) => isCurrent)?.label ?? daysInWords(t, period));
  return (
    <Dropdown
      align="end"
      label={
        <>
          <Calendar className="text-muted" /> {current ?? t("Period")}
        </>
      }
    >
      <div className="grid grid-cols-2">
        {choices.map(({ label, href, isCurrent }) => (
          <a key={href} href={href} aria-current={isCurrent || undefined} className="option justify-between">
            {label} {isCurrent && <Check className="text-accent" />}
          </a>
        ))}
      </div>
      <form action={home} className="mt-1 grid grid-cols-2 gap-2 border-t p-2">
        {(["from", "to"] as const).map((name) => (
          <label key={name} className="flex flex-col gap-1.5 font-medium">
            {t(name === "from" ? "First day" : "Last day")}
            <input
              type="date"
              name={name}
              required={name === "from"}
              min={FIRST_DAY}
              max={LAST_DAY}
              defaultValue={period?.[name].toString() ?? query.get(name) ?? ""}
              className="control font-normal"
            />
          </label>
        ))}
        <button className="button col-span-2">{t("Apply")}</button>
      </form>
    </Dropdown>
  );
}
