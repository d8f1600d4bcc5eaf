// Runs a save without keeping it, and later checks that the real one would still do the same.
import { setTimeout } from "node:timers/promises";
import type { Context } from "../../engine/context";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { inChunks } from "../../engine/group-by";
import { decodeKeys } from "../../engine/model/keys";
import { modelOf } from "../../engine/model/lookup";
import { lockRows } from "../../engine/model/table";
import { type Checksums, checksumsOfRecords, checksumsOfSummary } from "../changes/checksums";
import { type DryRun, dryRun } from "../changes/dry-run";
import type { DryRunNotes } from "../changes/dry-run-notes";

export interface Trial<Result> extends DryRun<Result> {
  /** Stands for the outcome. The page sends it back with the save. */
  proof: string;
  written: DryRunNotes["written"];
}

export async function tryOut<Result>(
  context: Context,
  work: (context: Context) => Promise<Result>,
): Promise<Trial<Result>> {
  const startedAt = Date.now();
  const run = await dryRun(context, async (dry) => ({
    result: await work(dry),
    checksums: await checksumsOfRecords(dry, startedAt),
    written: dry.dryRunNotes?.written ?? new Map(),
  }));
  const { result, checksums, written } = run.result;
  return { ...run, result, written, proof: asProof({ ...checksums, ...checksumsOfSummary(run.summary) }) };
}

/** "name:checksum" for each part, with the names hashed too. */
function asProof(checksums: Checksums): string {
  return Object.entries(checksums)
    .map(([name, checksum]) => `${fingerprint(name).slice(0, 6)}:${checksum}`)
    .join(",");
}

/** The names of the parts in which two proofs differ. */
function differences(one: string, other: string): string[] {
  const [ones, others] = [one.split(","), other.split(",")];
  const differing = [...ones, ...others].filter((part) => !(ones.includes(part) && others.includes(part)));
  return differing.map((part) => part.split(":")[0] ?? "");
}

/** A hook may write the time to the second. */
const PAUSES_MS = [0, 1000];

/**
 * Call it in the transaction of the real save. It locks the records that the work writes, so that no colleague can
 * come between this check and that save. A part that differs in every run, such as a random code, cannot be compared.
 */
export async function tryAgain<Result>(
  context: Context,
  work: (context: Context) => Promise<Result>,
  shown: string,
): Promise<Trial<Result> & { isAsShown: boolean }> {
  // Rolling back releases a dry run's own locks, so the first run only finds the records.
  const first = await tryOut(context, work);
  const trial = (await lockWritten(context, first)) ? await tryOut(context, work) : first;
  let changed = differences(shown, trial.proof);
  for (const pause of PAUSES_MS) {
    if (changed.length === 0) break;
    await setTimeout(pause);
    const unsteady = differences(trial.proof, (await tryOut(context, work)).proof);
    changed = changed.filter((part) => !unsteady.includes(part));
  }
  return { ...trial, isAsShown: changed.length === 0 };
}

const AT_ONCE = 5000;

/** False if it wrote no stored record. */
async function lockWritten({ admin, db }: Context, { written }: Trial<unknown>): Promise<boolean> {
  let count = 0;
  for (const [name, records] of written) {
    const model = modelOf(admin.schema, name);
    const keys = [...records].flatMap(([key, state]) => (state === "new" ? [] : key));
    for (const chunk of inChunks(decodeKeys(model, keys), AT_ONCE))
      count += await lockRows(db, model, model.key, chunk);
  }
  return count > 0;
}
