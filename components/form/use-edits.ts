import { type RefObject, useEffect, useState } from "react";
import type { FormView } from "../../lib/engine/forms/view";
import { fieldsOf } from "../../lib/engine/forms/view-fields";
import { textOfField } from "./typed-text";

/** The names of the sections in which an input differs from the view. */
export function useEdits(form: RefObject<HTMLFormElement | null>, view: FormView): string[] {
  const [sections, setSections] = useState("");

  useEffect(() => {
    const element = form.current;
    if (!element) return;
    const places = new Map(
      view.sections.flatMap((section) =>
        fieldsOf([section]).map((field) => [field.name, { field, section }] as const),
      ),
    );
    const edited = new Map<string, string>();
    const check = (wrapper: HTMLElement | null): void => {
      const place = places.get(wrapper?.dataset.field ?? "");
      if (!wrapper || !place?.field.seen || !element.contains(wrapper)) return;
      if (textOfField(wrapper, place.field) === place.field.text) edited.delete(place.field.name);
      else edited.set(place.field.name, place.section.name);
    };
    // The state is a string, so React skips the render when a keystroke leaves it equal.
    const publish = (): void => setSections([...new Set(edited.values())].join(" "));
    const onInput = ({ target }: Event): void => {
      check((target as Element).closest<HTMLElement>("[data-field]"));
      publish();
    };

    element.querySelectorAll<HTMLElement>("[data-field]").forEach(check);
    publish();
    // On the window, after React has seen the event: rendering sooner would undo a controlled input's change.
    window.addEventListener("input", onInput);
    return () => window.removeEventListener("input", onInput);
  }, [form, view]);

  return sections ? sections.split(" ") : [];
}
