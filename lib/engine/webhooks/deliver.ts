// The job that posts stored events, and what administrators can do with them.
import { readable } from "../access/readable";
import type { Context } from "../context";
import { type Message, msg } from "../i18n/translatable";
import { WEBHOOK } from "../jobs/names";
import { modelOf } from "../model/lookup";
import { DELIVERY_MODEL, WEBHOOK_MODEL } from "../model/own-names";
import { table } from "../model/table";
import { type OutboxPage, SEND_STATES, sendAgain, viewOutbox } from "../outbox/manage";
import { type Attempt, type Outbox, type Outgoing, sendBatch } from "../outbox/outbox";
import { postJson } from "./post";
import { signedHeaders } from "./signature";

export const WEBHOOK_OUTBOX: Outbox = { model: DELIVERY_MODEL, job: WEBHOOK, label: msg("Call a webhook") };

export interface Delivery extends Outgoing {
  webhookId: number;
  url: string;
  resource: string;
  event: "created" | "updated" | "deleted";
  data: string;
}

export function typeOf({ resource, event }: Delivery): string {
  return `${resource}.${event}`;
}

/** The same at every attempt. */
export function bodyOf(delivery: Delivery): string {
  const data: unknown = JSON.parse(delivery.data);
  return JSON.stringify({ type: typeOf(delivery), timestamp: delivery.createdAt, data });
}

export function runWebhookJob(context: Context, batch: string): Promise<void> {
  return sendBatch(context, WEBHOOK_OUTBOX, batch, (delivery: Delivery) => deliver(context, delivery));
}

/** To the URL that the webhook has now, so that correcting a wrong one helps what is waiting. */
async function deliver({ db }: Context, delivery: Delivery): Promise<Attempt> {
  const [webhook] = await table(db, WEBHOOK_MODEL).findMany({
    where: { id: delivery.webhookId, active: true },
  });
  if (!webhook) return { state: "UNSENT", reason: msg("The webhook was deleted, or is not active.").key };
  const [url, body] = [String(webhook.url), bodyOf(delivery)];
  if (url !== delivery.url)
    await table(db, DELIVERY_MODEL).updateMany({ where: { id: delivery.id }, data: { url } });
  return postJson(url, signedHeaders(String(webhook.secret), delivery.id, body), body);
}

export function viewDeliveries(context: Context, query: URLSearchParams): Promise<OutboxPage<Delivery>> {
  return viewOutbox(context, WEBHOOK_OUTBOX, { url: true, resource: true, event: true, data: true }, query);
}

export async function resendDelivery(context: Context, id: string): Promise<Message> {
  await sendAgain(context, WEBHOOK_OUTBOX, id, SEND_STATES);
  return msg("It will be sent in a moment.");
}

export async function findWebhooks(
  context: Context,
): Promise<{ id: number; url: string; active: boolean }[]> {
  const model = modelOf(context.admin.schema, WEBHOOK_MODEL);
  const query = { select: { id: true, url: true, active: true }, orderBy: [{ id: "asc" }] };
  return (await readable(context, model).findMany(query)) as { id: number; url: string; active: boolean }[];
}
