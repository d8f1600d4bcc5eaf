import { renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { temporaryFolder } from "../../test/support/temporary-folder";
import { whenChanged } from "./when-changed";

test("repeats a step when a source file is edited or renamed, but not for a test", async () => {
  const [source, stamp] = [temporaryFolder(), path.join(temporaryFolder(), "stamp")];
  const file = (name: string) => path.join(source, name);
  const runsAfter = async (change: () => void) => {
    const step = vi.fn(async () => {});
    change();
    await whenChanged(stamp, [source], step);
    return step.mock.calls.length > 0;
  };

  expect(await runsAfter(() => writeFileSync(file("a.ts"), "1"))).toBe(true);
  expect(await runsAfter(() => writeFileSync(file("a.ts"), "1"))).toBe(false);
  expect(await runsAfter(() => writeFileSync(file("a.test.ts"), "1"))).toBe(false);
  expect(await runsAfter(() => writeFileSync(file("a.ts"), "2"))).toBe(true);
  expect(await runsAfter(() => renameSync(file("a.ts"), file("b.ts")))).toBe(true);
});

test("repeats a step that failed", async () => {
  const stamp = path.join(temporaryFolder(), "stamp");
  const step = vi.fn(async () => {}).mockRejectedValueOnce(new Error("broken"));
  await expect(whenChanged(stamp, [], step)).rejects.toThrow("broken");
  await whenChanged(stamp, [], step);
  expect(step).toHaveBeenCalledTimes(2);
});

test("of two commands that need a step at once, one does it and the other waits", async () => {
  const stamp = path.join(temporaryFolder(), "stamp");
  const step = vi.fn(async () => {});
  await Promise.all([whenChanged(stamp, [], step), whenChanged(stamp, [], step)]);
  expect(step).toHaveBeenCalledTimes(1);
});
