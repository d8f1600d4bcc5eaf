import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { SectionView } from "@/lib/engine/forms/view";
import { Field } from "../field";
import { FieldGrid } from "../field-grid";

export function PickOrCreate({ section: { entries, noun } }: { section: SectionView }): ReactNode {
  const [pick, creation] = entries;
  const [picker] = pick?.fields ?? [];
  const isOpen = picker?.text === "" || creation?.fields.some(({ touched, error }) => touched ?? error);
  return (
    <>
      {picker && <Field field={picker} />}
      {creation && (
        <details open={isOpen} className="group">
          <summary className="text-muted hover:text-ink flex min-h-6 w-fit items-center gap-1 rounded-sm font-medium group-open:mb-3">
            <ChevronRight className="group-open:rotate-90" /> Or enter a new {noun}
          </summary>
          <FieldGrid fields={creation.fields} />
        </details>
      )}
    </>
  );
}
