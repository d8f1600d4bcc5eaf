import { useEffect, useEffectEvent } from "react";

/** Calls back whenever the user edits one of the named fields. */
export function useInputsOf(names: string[], callback: () => void): void {
  const onEdit = useEffectEvent(callback);
  const watched = names.join(" ");
  useEffect(() => {
    if (!watched) return;
    const listener = ({ target }: Event): void => {
      const name = (target as Element).closest<HTMLElement>("[data-field]")?.dataset.field;
      if (name && watched.split(" ").includes(name)) onEdit();
    };
    window.addEventListener("input", listener);
    return () => window.removeEventListener("input", listener);
  }, [watched]);
}
