import { type RefObject, useEffect } from "react";
import { flushSync } from "react-dom";
import type { SectionView } from "../../../lib/engine/forms/view";
import { dragRow } from "../../ui/drag-row";
import { useFormServices } from "../form-context";

interface Props {
  /** The element whose children are the rows. */
  list: RefObject<HTMLElement | null>;
  path: string;
}

/** Lets a mouse, a pen or a finger drag a section's rows by their grips. The browser's own dragging ignores fingers. */
export function DragRows({ list, path }: Props): null {
  const { editSection } = useFormServices();
  useEffect(() => {
    let dragging: AbortController | undefined;
    function start(event: PointerEvent): void {
      const row = (event.target as Element).closest("[data-grip]")?.closest<HTMLElement>("[data-row]");
      if (!row || row.parentElement !== list.current || event.button !== 0 || !event.isPrimary) return;
      event.preventDefault();
      dragging?.abort();
      dragging = dragRow(row, event, (to) =>
        flushSync(() => editSection(path, (section) => withRowAt(section, row.dataset.row, to))),
      );
    }
    window.addEventListener("pointerdown", start);
    return () => {
      window.removeEventListener("pointerdown", start);
      dragging?.abort();
    };
  }, [list, path, editSection]);
  return null;
}

function withRowAt(section: SectionView, key: string | undefined, index: number): SectionView {
  const row = section.entries.find((entry) => entry.key === key);
  if (!row) return section;
  const others = section.entries.filter((entry) => entry !== row);
  return { ...section, entries: others.toSpliced(index, 0, row), unsaved: true };
}
