// Tells whether an approval writes what the reviewer was shown.
import { hash } from "node:crypto";
import type { Actor } from "../../engine/context";
import { changedColumns, changedPeers, type ModelDraft } from "../../engine/drafts/draft";
import { fingerprint } from "../../engine/forms/read/fingerprint";
import { toColumnText } from "../../engine/model/exact-text";
import { keyOf } from "../../engine/model/keys";
import type { Column, Row } from "../../engine/model/metadata";
import type { ChangeSummary } from "../changes/types";
import type { Proposal } from "./stored-proposals";

/**
 * It covers the proposal's revision, the records that are written, each value that is replaced, and the new
 * numbers and choices. A hook's times and texts are left out, since those can differ in every run.
 */
export function checksumOf(actor: Actor, { digest, revision }: Proposal, drafts: ModelDraft[]): string {
  const created = new Set(
    drafts.flatMap(({ model, stored, values }) => (stored ? [] : `${model.name} ${keyOf(model, values)}`)),
  );
  const writes = drafts.flatMap((draft) => {
    const { model, stored, values, removed } = draft;
    const name = `${model.name} ${keyOf(model, stored ?? values)}`;
    const before = created.has(name) ? null : stored;
    const keys = [...model.key, ...Object.values(model.relations).flatMap(({ from }) => from)];
    const changed = before && !removed ? changedColumns(draft) : Object.keys(model.columns);
    const columns = Object.values(model.columns).filter(
      (each) => changed.includes(each.name) && !each.updatedAt,
    );
    const steady = columns.filter(
      (each) =>
        !each.generated && !keys.includes(each.name) && !/^(String|DateTime|Json|Bytes)$/.test(each.type),
    );
    const links = changedPeers(actor, draft).map(({ added, removed: gone }) => [added.length, gone.length]);
    return JSON.stringify([
      before ? name : model.name,
      removed,
      before && texts(columns, before),
      texts(steady, values),
      links,
    ]);
  });
  // The digest is never shown, so nobody can try out the values of a hidden field against this.
  return hash("sha256", JSON.stringify([digest, revision, writes.sort()]), "base64url");
}

/** Covers how much is sent, and to which addresses. */
export function checksumOfEffects({ effects }: ChangeSummary): string {
  const sent = effects.map(({ kind, text }) => [kind, text.match(/[^\s@]+@[^\s@]+/g)].join());
  return fingerprint(sent.sort().join("\n"));
}

function texts(columns: Column[], row: Row): unknown[] {
  return columns.map((column) => (row[column.name] == null ? null : toColumnText(column, row[column.name])));
}
