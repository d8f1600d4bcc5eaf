import { type ReactNode, useEffect, useRef } from "react";
import { INTENT, STEP } from "../../lib/engine/forms/names";
import { serializeIntent } from "../../lib/engine/forms/read/intent";
import type { SectionView, Wizard } from "../../lib/engine/forms/view";
import { rowLabel } from "../../lib/engine/forms/view-fields";
import { useTranslator } from "../shell/translations";
import { Check } from "../ui/icons";

export function WizardSteps({ wizard: { steps, current } }: { wizard: Wizard }): ReactNode {
  const t = useTranslator();
  const list = useRef<HTMLOListElement>(null);
  const shown = useRef(current);
  // Move the focus to the top of the new step, since the pressed button may be gone.
  useEffect(() => {
    if (shown.current !== current) list.current?.focus();
    shown.current = current;
  }, [current]);

  return (
    <ol
      ref={list}
      tabIndex={-1}
      aria-label={t("Step {number, number} of {count, number}", { number: current + 1, count: steps.length })}
      className="flex flex-wrap gap-x-5 gap-y-2 outline-none"
    >
      {steps.map(({ label }, index) => (
        <li
          key={index}
          aria-current={index === current ? "step" : undefined}
          className={`flex items-center gap-2 font-medium ${index === current ? "" : "text-muted"}`}
        >
          <span
            className={`grid size-6 place-items-center rounded-full text-xs ${index === current ? "bg-primary text-on-primary" : "bg-hover"}`}
          >
            {index < current ? <Check className="size-3.5" /> : t.number(index + 1)}
          </span>
          {label}
          {index === current && <input type="hidden" name={STEP} value={current} />}
        </li>
      ))}
    </ol>
  );
}

/** `children` are the buttons that save, which only the review has. */
export function WizardButtons({
  wizard: { steps, current },
  children,
}: {
  wizard: Wizard;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  return (
    <>
      {current > 0 && (
        <button name={INTENT} value={serializeIntent({ verb: "step", to: current - 1 })} className="button">
          {t("Back")}
        </button>
      )}
      {current < steps.length - 1 ? (
        <button
          name={INTENT}
          value={serializeIntent({ verb: "step", to: current + 1 })}
          className="button button-primary"
        >
          {t("Next")}
        </button>
      ) : (
        children
      )}
    </>
  );
}

export function WizardReview({
  wizard: { steps, current },
  sections,
}: {
  wizard: Wizard;
  sections: SectionView[];
}): ReactNode {
  const t = useTranslator();
  if (current < steps.length - 1) return null;
  return steps.slice(0, -1).map((step, index) => {
    const lines = sections
      .filter(({ name }) => step.sections.includes(name))
      .flatMap((section) => linesOf(section, step.label));
    return (
      <section key={index} aria-label={t("Review of {step}", { step: step.label })} className="card">
        <div className="flex min-h-11 items-center justify-between border-b pe-2 ps-4">
          <h2 className="font-semibold">{step.label}</h2>
          <button
            name={INTENT}
            value={serializeIntent({ verb: "step", to: index })}
            aria-label={t("Change {step}", { step: step.label })}
            className="button button-quiet"
          >
            {t("Change")}
          </button>
        </div>
        {lines.length === 0 ? (
          <p className="text-muted p-4">{t("Nothing entered.")}</p>
        ) : (
          <dl className="flex flex-col gap-2 p-4">
            {lines.map(([label, text], line) => (
              <div key={line} className="grid gap-x-4 sm:grid-cols-3">
                <dt className="text-muted">{label}</dt>
                <dd className="wrap-anywhere whitespace-pre-wrap sm:col-span-2">{text}</dd>
              </div>
            ))}
          </dl>
        )}
      </section>
    );
  });
}

/** A line for each field that has a value, or for each row. */
function linesOf(section: SectionView, heading: string): [label: string, text: string][] {
  const prefix = section.label === heading || section.entries.length > 1 ? "" : `${section.label} › `;
  return section.entries.flatMap((entry, index) => {
    if (entry.absent) return [];
    const filled = entry.fields.filter(({ display, dormant }) => display && !dormant);
    const own: [string, string][] = section.rows
      ? [[rowLabel(section, index), filled.map(({ display }) => display).join(", ")]]
      : filled.map(({ label, display = "" }) => [prefix + label, display]);
    return [...own, ...(entry.sections ?? []).flatMap((inner) => linesOf(inner, heading))];
  });
}
