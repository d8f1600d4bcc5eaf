// Turns a write into events. A save may write several times, and each record still gets one event from it.
import { unrestricted } from "../../engine/access/rules";
import type { RecordName } from "../../engine/catalog";
import type { Context } from "../../engine/context";
import type { ModelDraft } from "../../engine/drafts/draft";
import { groupBy, inChunks } from "../../engine/group-by";
import { readSelection } from "../../engine/json/field-selection";
import { presentRecords } from "../../engine/json/present";
import { decodeKey, keyOf, whereAny } from "../../engine/model/keys";
import { modelOf, named } from "../../engine/model/lookup";
import type { Model, Row } from "../../engine/model/metadata";
import { DELIVERY_MODEL, STAPLE_SCHEMA, TOPIC_MODEL } from "../../engine/model/own-names";
import { runSql, table } from "../../engine/model/table";
import { uuidOf } from "../../engine/model/uuid";
import { queueBatch } from "../jobs/outbox/outbox";
import { type Delivery, WEBHOOK_OUTBOX } from "./deliver";
import { eventsOfRelated, eventsOfTrash, type RecordEvent, updateOfOwner } from "./indirect-events";
import type { Webhook } from "./receiver";

type Saving = Context & { change: string };

type Topic = Record<Delivery["event"], boolean> & {
  model: string;
  webhook: Pick<Webhook, "id" | "url" | "pausedUntil">;
};

interface Subscriptions {
  topics: Topic[];
  /** The models of the topics. */
  watched: Set<string>;
  /** The records that the transaction has created, as "change model key". */
  created: Set<string>;
}

const byTransaction = new WeakMap<object, Subscriptions>();

async function loadSubscriptions({ admin, db }: Context): Promise<Subscriptions> {
  const known = byTransaction.get(db);
  if (known) return known;
  const query = {
    where: { webhook: { active: true } },
    include: { webhook: { select: { id: true, url: true, pausedUntil: true } } },
  };
  const stored = named(admin.schema.models, TOPIC_MODEL) ? await table(db, TOPIC_MODEL).findMany(query) : [];
  const topics = (stored as unknown as Topic[]).filter(({ model: name }) => {
    const model = named(admin.schema.models, name);
    return model && admin.resourceOf(model);
  });
  const watched = new Set(topics.map(({ model }) => model));
  const subscriptions = { topics, watched, created: new Set<string>() };
  byTransaction.set(db, subscriptions);
  return subscriptions;
}

/** What a write's deletes do to other records, by the context of that write. */
const eventsOfDeletes = new WeakMap<Context, RecordEvent[]>();

export async function collectDeleteEvents(context: Context, records: RecordName[]): Promise<void> {
  if (context.importing === "dry run") return;
  const { watched } = await loadSubscriptions(context);
  eventsOfDeletes.set(context, await eventsOfTrash(context, watched, records, "deleted"));
}

export async function queueWebhookEvents(
  context: Saving,
  drafts: ModelDraft[],
  restored: RecordName[],
): Promise<void> {
  if (drafts.length === 0 || context.importing === "dry run") return;
  const { topics, watched, created } = await loadSubscriptions(context);
  if (topics.length === 0) return;
  const indirect =
    restored.length > 0
      ? await eventsOfTrash(context, watched, restored, "created")
      : (eventsOfDeletes.get(context) ?? []);
  const related = await eventsOfRelated(context, watched, drafts);
  const all = [...indirect, ...related, ...drafts.flatMap((draft) => eventsOfDraft(context, draft))];
  const byModel = groupBy(all, ({ model }) => model);

  for (const [name, ofModel] of groupBy(topics, (topic) => topic.model)) {
    const events = oneForEachRecord(byModel.get(name) ?? []);
    for (const each of events) {
      // What a hook then does to a new record is a part of its creation.
      const id = `${context.change} ${name} ${each.key}`;
      if (each.event === "created") created.add(id);
      else if (each.event === "updated" && created.has(id)) each.event = "created";
    }
    for (const chunk of inChunks(events, 1000)) {
      const described = await addRecordJson(context, modelOf(context.admin.schema, name), chunk);
      for (const topic of ofModel) await storeDeliveries(context, topic, described);
    }
  }
}

function eventsOfDraft(context: Saving, draft: ModelDraft): RecordEvent[] {
  const { model, stored, removed } = draft;
  const row = removed && stored ? stored : draft.values;
  const event = removed ? "deleted" : stored ? "updated" : "created";
  return [{ model: model.name, key: keyOf(model, row), event, row }, ...updateOfOwner(context, draft, row)];
}

/** The last that has the record's own values, or else the first. */
function oneForEachRecord(events: RecordEvent[]): RecordEvent[] {
  const byKey = new Map<string, RecordEvent>();
  for (const event of events) if (event.row || !byKey.has(event.key)) byKey.set(event.key, event);
  return [...byKey.values()];
}

/** Each record as the API gives it to an administrator, which leaves out secrets. */
async function addRecordJson(context: Saving, model: Model, events: RecordEvent[]): Promise<Row[]> {
  const wanted = events.flatMap<Row>(({ key, row }) => (row ? [] : (decodeKey(model, key) ?? [])));
  const loaded =
    wanted.length > 0
      ? await table(context.db, model.name).findMany({ where: whereAny(model.key, wanted) })
      : [];
  const byKey = new Map(loaded.map((row) => [keyOf(model, row), row]));
  const present = events.flatMap(({ key, event, row = byKey.get(key) }) => (row ? { key, event, row } : []));
  const reader = unrestricted(context);
  const selection = readSelection(reader, model, new URLSearchParams());
  const rows = present.map(({ row }) => row);
  const records = await presentRecords(reader, selection, rows, Infinity);
  return present.map(({ key, event }, index) => ({ key, event, data: JSON.stringify(records[index]) }));
}

/** A later write of the same save replaces the event. */
const STORE = `
  INSERT INTO ${STAPLE_SCHEMA}."${DELIVERY_MODEL}" AS old (id, batch, state, model, key, "webhookId", url, resource, event, data, change)
  SELECT id, $2::uuid, 'QUEUED', $3, key, $4::int, $5, $6, event, data, $7::uuid
  FROM jsonb_to_recordset($1::text::jsonb) AS given (id uuid, key text, event text, data text)
  ON CONFLICT (id) DO UPDATE SET data = excluded.data, event = excluded.event`;

async function storeDeliveries(context: Saving, topic: Topic, events: Row[]): Promise<void> {
  const { admin, db, change } = context;
  const { model, webhook } = topic;
  const batch = uuidOf(`${change} ${webhook.id}`);
  const rows = events
    .filter(({ event }) => topic[event as Delivery["event"]])
    .map((each) => ({ ...each, id: uuidOf(`${batch} ${model} ${String(each.key)}`) }));
  if (rows.length === 0) return;
  const resource = admin.resourceOf(modelOf(admin.schema, model))?.name;
  await runSql(db, STORE, JSON.stringify(rows), batch, model, webhook.id, webhook.url, resource, change);
  const runAt = webhook.pausedUntil && webhook.pausedUntil > new Date() ? webhook.pausedUntil : undefined;
  await queueBatch(context, WEBHOOK_OUTBOX, batch, { id: batch, runAt });
}
