import type { KeyboardEvent as ReactKeyboardEvent } from "react";

/** Safari ends a composition before its last key arrives, and only this code tells that the key was for it. */
const HANDLED_BY_INPUT_METHOD = 229;

/** Whether a key is meant for an input method, as when Enter confirms a Japanese word. No shortcut may act on it. */
export function isComposing(event: KeyboardEvent | ReactKeyboardEvent): boolean {
  const native = "nativeEvent" in event ? event.nativeEvent : event;
  return native.isComposing || native.keyCode === HANDLED_BY_INPUT_METHOD;
}

/** Keeps downshift from acting on a key. */
export function keepFromCombobox({ nativeEvent }: ReactKeyboardEvent): void {
  Object.assign(nativeEvent, { preventDownshiftDefault: true });
}
