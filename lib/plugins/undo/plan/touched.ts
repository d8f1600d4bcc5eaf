// What an operation did to each record in all, however often it wrote that record.
import type { RecordName } from "../../../engine/catalog";
import type { Actor } from "../../../engine/context";
import type { StoredValue } from "../../../engine/history/edits";
import { encodeKey } from "../../../engine/model/keys";
import { named } from "../../../engine/model/lookup";
import type { Model, Row } from "../../../engine/model/metadata";
import type { Entry } from "../edits";

export type Text = string | null;

export interface Touched {
  model: Model;
  /** Its key after the operation. */
  key: string;
  /** Its last entry, other than one of a merge. */
  last: Entry;
  /** How it came to be, if the operation added it. */
  origin?: "CREATED" | "RESTORED";
  isDeleted: boolean;
  /** Each column's text before and after. Null if the history does not keep it. */
  columns: Map<string, [old: Text, now: Text] | null>;
  /** By relation and then by peer, whether a link was added or removed. */
  links: Map<string, Map<string, boolean>>;
  owner?: RecordName;
  /** The entry that says what it was merged into: by this operation, or before this operation restored it. */
  merge?: Entry;

  /** As it is stored now, if the user may read it. */
  row?: Row;
  /** It exists, and the user may not read it. */
  isOutOfReach?: boolean;
  /** What other operations have done to it since, and to its parts. */
  later: Entry[];
  laterOfParts: Entry[];
}

export function nameOf(model: string, key: string): string {
  return `${model} ${key}`;
}

/** A key that was deleted and then used again gives two records. One that was created and deleted gives none. */
export function findTouched({ admin }: Actor, edits: Entry[]): Touched[] {
  const all: Touched[] = [];
  const latest = new Map<string, Touched>();
  for (const edit of edits) {
    const model = named(admin.schema.models, edit.model);
    if (!model) continue;
    const name = nameOf(edit.model, edit.action === "CHANGED" ? keyBefore(model, edit) : edit.key);
    let record = latest.get(name);
    if (edit.action === "MERGED") {
      if (record) record.merge = edit;
      continue;
    }
    const origin = edit.action === "CREATED" || edit.action === "RESTORED" ? edit.action : undefined;
    if (!record || record.isDeleted || origin) all.push((record = untouched(model, edit, origin)));
    latest.delete(name);
    latest.set(nameOf(edit.model, edit.key), record);
    add(record, edit);
  }
  return all.filter(({ origin, isDeleted }) => !(origin && isDeleted));
}

function untouched(model: Model, last: Entry, origin: Touched["origin"]): Touched {
  const { key } = last;
  return {
    model,
    key,
    last,
    origin,
    isDeleted: false,
    columns: new Map(),
    links: new Map(),
    later: [],
    laterOfParts: [],
  };
}

function keyBefore({ key: columns }: Model, { key, values }: Entry): string {
  const parts = key.split(",");
  const partOf = (name: string, index: number): string | undefined =>
    values[name] ? encodeKey([name], { [name]: values[name][0] }) : parts[index];
  return columns.map(partOf).join(",");
}

function add(record: Touched, edit: Entry): void {
  const { columns, links } = record;
  record.key = edit.key;
  record.last = edit;
  if (edit.ownerModel && edit.ownerKey) record.owner = { model: edit.ownerModel, key: edit.ownerKey };
  if (edit.action === "DELETED") return void (record.isDeleted = true);
  for (const [name, texts] of Object.entries(edit.values)) {
    if (named(record.model.relations, name)?.links) {
      const peers = links.get(name) ?? new Map<string, boolean>();
      for (const [peer, isAdded] of linkChanges(texts)) if (!peers.delete(peer)) peers.set(peer, isAdded);
      links.set(name, peers);
    } else if (named(record.model.columns, name)) {
      const earlier = columns.get(name);
      const isKept = texts && earlier !== null;
      columns.set(name, isKept ? [(earlier ?? texts)[0] as Text, texts[1] as Text] : null);
    }
  }
}

/** The peers that an entry's two lists differ in, each with whether it was added. */
export function linkChanges(lists?: [StoredValue, StoredValue] | null): [peer: string, isAdded: boolean][] {
  const [old, now] = [0, 1].map((side) => new Set([lists?.[side] ?? []].flat())) as [
    Set<string>,
    Set<string>,
  ];
  return [...old, ...now].flatMap((peer) => (old.has(peer) === now.has(peer) ? [] : [[peer, now.has(peer)]]));
}
