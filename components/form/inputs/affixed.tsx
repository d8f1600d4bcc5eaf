import type { ComponentProps, ReactNode } from "react";
import type { FieldView } from "../../../lib/engine/forms/view";

/** For an input inside a box that has the class `control`. */
export const BARE_INPUT = "w-full min-w-0 flex-1 bg-transparent py-1.5 outline-none";

/** A line of text, with its field's placeholder, prefix and suffix. */
export function AffixedInput({
  field: { placeholder, prefix, suffix, unit },
  className = "",
  ...given
}: ComponentProps<"input"> & { field: FieldView }): ReactNode {
  if (!(prefix ?? suffix ?? unit))
    return <input {...given} placeholder={placeholder} className={`control ${className}`} />;

  const affix = (side: string, ...texts: (string | false | undefined)[]): { id: string; text: string } => ({
    id: `${given.id}-${side}`,
    text: texts.filter(Boolean).join(" "),
  });
  const before = affix("prefix", prefix, unit?.isBefore && unit.text);
  const after = affix("suffix", !unit?.isBefore && unit?.text, suffix);
  const notes = [before.text && before.id, after.text && after.id, given["aria-describedby"]];
  const [start, end] = [before, after].map(({ id, text }) => (
    <span key={id} id={id} className="text-muted max-w-1/2 shrink-0 truncate empty:hidden">
      {text || null}
    </span>
  ));
  return (
    <div
      className="control flex cursor-text items-center gap-1.5 py-0"
      onClick={({ currentTarget }) => currentTarget.querySelector("input")?.focus()}
    >
      {start}
      <input
        {...given}
        placeholder={placeholder}
        aria-describedby={notes.filter(Boolean).join(" ") || undefined}
        className={`${BARE_INPUT} ${className}`}
      />
      {end}
    </div>
  );
}
