import { prepareBulk } from "../../lib/engine/lists/actions/bulk-form";
import { deleteRecord } from "../../lib/engine/writes/delete-record";
import { prepareMerge } from "../../lib/plugins/merge/merge";
import { previewUndo, undoChange } from "../../lib/plugins/undo";
import type { driver } from "./engine";
import { transfer } from "./transfer";

type Driver = ReturnType<typeof driver>;

/** A user's operations. Each resolves to the id of its change, or to "" if it wrote nothing. */
export function operationsOf(who: Driver) {
  const { context, resource } = who;
  const db: any = context.db;
  const latest = () => db.stapleEdit.findFirst({ orderBy: { id: "desc" } });
  async function changeOf(work: () => Promise<any>): Promise<string> {
    const before = await latest();
    const result = await work();
    if (result?.status === "invalid") throw new Invalid(JSON.stringify(result.errors));
    const after = await latest();
    return after && after.id !== before?.id ? after.change : "";
  }
  return {
    changeOf,
    save: (name: string, key: unknown, values: object) =>
      changeOf(async () => (await who.open(name, key)).submit(values)),
    remove: (name: string, key: unknown) =>
      changeOf(() => deleteRecord(context, resource(name), String(key))),
    bringIn: (...given: Parameters<ReturnType<typeof transfer>["bringIn"]>) =>
      changeOf(() => transfer(who).bringIn(...given)),
    merge: (name: string, key: unknown, others: unknown[], values = {}) =>
      changeOf(async () => {
        const { form, checksum } = await prepareMerge(
          context,
          resource(name),
          String(key),
          others.map(String),
        );
        return (await who.openForm(form(checksum))).submit({ values });
      }),
    /** Presses the button again if the action first shows a review. */
    bulk: (name: string, action: string, keys: unknown[] | null, values = {}) =>
      changeOf(async () => {
        const request = { action, keys: keys && keys.map(String), searchParams: new URLSearchParams() };
        const { form, checksum } = await prepareBulk(context, resource(name), request);
        const page = await (await who.openForm(form(checksum))).submit({ values });
        return page.status === "saved" ? page : page.submit({});
      }),
    preview: (change: string) => previewUndo(context, change),
    /** Confirms what the preview shows. `kept` has a line for each thing that stays, without its time. */
    async undo(change: string) {
      const preview = await previewUndo(context, change);
      const undone = await undoChange(context, change, { checksum: preview.checksum });
      return { ...undone, preview, kept: linesOf(preview), does: doneBy(preview) };
    },
  };
}

export class Invalid extends Error {}

type Preview = Awaited<ReturnType<typeof previewUndo>>;

export function linesOf({ kept }: Preview): string[] {
  return kept.records.flatMap(({ title, parts }) =>
    parts.map(
      ({ label, reason }) =>
        `${[title, label].filter(Boolean).join(", ")}: ${reason.replace(/ on \d.*\.$/, ".")}`,
    ),
  );
}

export function doneBy({ summary }: Preview): string[] {
  return summary.groups
    .filter(({ followsDelete }) => !followsDelete)
    .map(({ label, actionLabel }) => `${label} ${actionLabel}`)
    .sort();
}
