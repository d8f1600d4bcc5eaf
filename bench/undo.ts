import type { Options } from "./options";
import { printTable } from "./print-table";
import { importTickets, timeCommand } from "./transfer";

const ROWS = 10_000;
const ROUNDS = 3;

/** Each round imports, shows the undo, undoes and redoes, so that a busy machine slows all alike. */
export async function undo(server: string, { folder }: Options): Promise<void> {
  const rounds = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const { url, ...imported } = await importTickets(server, folder, ROWS);
    const changeIn = (output: string): string => /staple undo (\S+)/.exec(output)?.[1] ?? "";
    const change = changeIn(imported.output);
    const shown = await timeCommand(url, ["undo", change, "--dry-run"], "Nothing was changed.");
    const undone = await timeCommand(url, ["undo", change], "undone. To redo");
    const redone = await timeCommand(url, ["undo", changeIn(undone.output)], "undone. To redo");
    const seconds = [imported, shown, undone, redone].map((run) => run.seconds);
    rounds.push([String(round), ...seconds, undone.seconds / imported.seconds]);
  }
  printTable(
    `Undoing an import of ${ROWS.toLocaleString("en")} tickets, in seconds, start-up included`,
    ["Round", "Import", "Show", "Show and undo", "Show and redo", "Undo / import"],
    rounds,
  );
}
