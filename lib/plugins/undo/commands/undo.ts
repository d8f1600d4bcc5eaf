import { createInterface } from "node:readline/promises";
import type { Settings } from "../../../cli/settings";
import { withUser } from "../../../cli/with-user";
import { inEnglish } from "../../../engine/i18n/translate";
import { allowLongWork } from "../../../engine/model/long-work";
import { transaction } from "../../../engine/model/table";
import { Refusal } from "../../../engine/refusal";
import { formatCount } from "../../../engine/wording";
import type { ChangeGroup } from "../../changes/types";
import { UNDO } from "../ids";
import { previewUndo, type UndoPreview } from "../preview-undo";
import { aboutStoppedMail } from "../stop-mail";
import { NOTHING_TO_UNDO, undoChange } from "../undo-change";

interface Options {
  dryRun?: boolean;
  yes?: boolean;
  as?: string;
}

const RECORDS_SHOWN = 10;

export function undoCommand(settings: Settings, change: string, options: Options): Promise<void> {
  return withUser(settings, options.as, async (context) => {
    if (!context.admin.plugins.some(({ name }) => name === UNDO))
      throw new Refusal("This application lacks the plugin undo. Add undoPlugin() to its plugins.");
    const preview = await previewUndo(context, change.toLowerCase(), {
      size: RECORDS_SHOWN,
      keptSize: Infinity,
    });
    console.log(describePreview(preview).join("\n"));
    if (!preview.isPossible) throw new Refusal(inEnglish(NOTHING_TO_UNDO));
    if (options.dryRun ?? !(options.yes ?? (await confirm()))) return console.log("Nothing was changed.");
    const undone = await transaction(context.db, async (db) => {
      await allowLongWork(db);
      return undoChange({ ...context, db }, change.toLowerCase(), { checksum: preview.checksum, onProgress });
    });
    console.log(`${undone.message} To redo it: staple undo ${undone.change}`);
  });
}

/** Only a terminal is asked. */
async function confirm(): Promise<boolean> {
  if (!process.stdin.isTTY) return true;
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await reader.question("Undo it? [y/N] ").catch(() => "")).trim());
  } finally {
    reader.close();
  }
}

function onProgress(done: number, total: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(done < total ? `${formatCount(done)} of ${formatCount(total)}\r` : "\x1b[K");
}

export function describePreview({ operation, summary, kept, effects, stoppedMail }: UndoPreview): string[] {
  const part = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
  const unseen = (count: number): string[] =>
    count > 0 ? [`${formatCount(count)} that this user may not see`] : [];
  const keptLines = kept.records.flatMap(({ title, parts }) =>
    parts.map(({ label, reason }) => `${[title, label].filter(Boolean).join(", ")}: ${reason}`),
  );
  return [
    `The change was made by ${operation.author} on ${operation.time}.`,
    ...part("What the undo does:", [...summary.groups.flatMap(describeGroup), ...unseen(summary.unseen)]),
    ...part("What stays as it is:", [...keptLines, ...unseen(kept.unseen)]),
    ...part(
      "What cannot be taken back:",
      effects.map(({ text }) => text),
    ),
    ...(stoppedMail > 0 ? [inEnglish(aboutStoppedMail(stoppedMail))] : []),
  ];
}

function describeGroup({ action, label, actionLabel, count, records }: ChangeGroup): string[] {
  const quoted = (text = ""): string => (text === "" ? "empty" : `“${text}”`);
  const lines = records.map(({ title, fields }) => {
    const changes = fields.map((field) => `${field.label} from ${quoted(field.old)} to ${quoted(field.now)}`);
    return action === "CHANGED" && changes.length > 0 ? `${title}: ${changes.join("; ")}` : title;
  });
  if (count > records.length) lines.push(`and ${formatCount(count - records.length)} more`);
  return [`${label} ${actionLabel}`, ...lines.map((line) => `  ${line}`)];
}
