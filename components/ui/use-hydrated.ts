import { useSyncExternalStore } from "react";

const subscribe = () => (): void => undefined;

/** False on the server and wherever scripts do not run. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
