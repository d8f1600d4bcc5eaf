import { setImmediate as settle } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { createRequestQueue } from "./request-queue";

test("work starts in order, as other work ends, fails or takes too long", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const inTurn = createRequestQueue();
  const started: { resolve: () => void; reject: (error: Error) => void }[] = [];
  const results = Array.from({ length: 12 }, () =>
    inTurn(() => new Promise((resolve, reject) => started.push({ resolve, reject }))).catch(String),
  );
  const countAfter = async (step: () => void) => (step(), await settle(), started.length);

  expect(await countAfter(() => {})).toBe(4);
  expect(await countAfter(() => started[0]!.resolve())).toBe(5);
  expect(await countAfter(() => started[1]!.reject(new Error("No")))).toBe(6);
  expect(await results[1]).toBe("Error: No");
  expect(await countAfter(() => vi.advanceTimersByTime(200))).toBe(10);
  // It has passed its turn on already.
  expect(await countAfter(() => started[2]!.resolve())).toBe(10);
});

test("work is refused at once when too much waits, and otherwise after ten seconds", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const inTurn = createRequestQueue();
  let [started, refused] = [0, 0];
  for (let count = 0; count < 300; count++)
    void inTurn(() => new Promise(() => started++)).then((hasRun) => hasRun || refused++);
  await settle();
  expect([started, refused]).toEqual([4, 40]);
  await vi.advanceTimersByTimeAsync(10_001);
  expect(started).toBeLessThanOrEqual(204);
  expect(started + refused).toBe(300);
});
