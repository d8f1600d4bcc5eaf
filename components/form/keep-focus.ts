import { flushSync } from "react-dom";

/** A save can give a row another path, which replaces its inputs. This runs `show`, and lets the user type on. */
export function keepFocusInRow(newPaths: Record<string, string> = {}, show: () => void): void {
  const {
    id = "",
    selectionStart,
    selectionEnd,
  } = (document.activeElement ?? {}) as Partial<HTMLInputElement>;
  // An inner row comes after the one around it.
  const path = Object.keys(newPaths).findLast((each) => id.startsWith(`${each}.`));
  if (path === undefined) return show();
  flushSync(show);
  const input = document.getElementById(newPaths[path] + id.slice(path.length)) as HTMLInputElement | null;
  input?.focus();
  if (typeof selectionStart === "number") input?.setSelectionRange?.(selectionStart, selectionEnd ?? null);
}
