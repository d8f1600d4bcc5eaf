// One thread gains nothing from working on dozens of pages at once. Each would only live long enough to reach
// the old generation, which costs memory and the time to collect it.

/** Enough to keep the thread busy while some wait for the database. */
const AT_ONCE = 4;

/** One that takes longer is waiting for something, and must not hold up the others. */
const TURN_MS = 200;

/** Returns a function that runs work in the order given, a few at a time. */
export function createTurns(): (work: () => Promise<void>) => Promise<void> {
  const waiting: (() => void)[] = [];
  let free = AT_ONCE;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));

    let isOver = false;
    const passOn = (): void => {
      if (isOver) return;
      isOver = true;
      const next = waiting.shift();
      if (next) next();
      else free++;
    };
    const timer = setTimeout(passOn, TURN_MS);
    try {
      await work();
    } finally {
      clearTimeout(timer);
      passOn();
    }
  };
}
