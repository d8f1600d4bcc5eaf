/** Resolves to the function that gives the place back, or to null if none came free in time. */
export type Semaphore = (patienceMs: number) => Promise<(() => void) | null>;

/** Hands out a number of places, in the order in which they are asked for. */
export function createSemaphore(places: number, mostWaiting = Infinity): Semaphore {
  const waiting = new Set<() => void>();
  let free = places;

  function releaseOnce(): () => void {
    let isReleased = false;
    return () => {
      if (isReleased) return;
      isReleased = true;
      const [next] = waiting;
      if (next) next();
      else free++;
    };
  }

  return async (patienceMs) => {
    if (free > 0) return (free--, releaseOnce());
    if (waiting.size >= mostWaiting) return null;
    return new Promise((resolve) => {
      const settle = (release: (() => void) | null): void => {
        waiting.delete(admit);
        clearTimeout(timer);
        resolve(release);
      };
      const admit = (): void => settle(releaseOnce());
      const timer = setTimeout(settle, patienceMs, null);
      waiting.add(admit);
    });
  };
}
