// The stored pins. Each user has their own, and administrators manage those that everyone sees. Each scope has both.
import { isScoped } from "../../../engine/access/in-scope";
import { ADMINISTRATOR } from "../../../engine/access/rules";
import type { Context } from "../../../engine/context";
import { type Message, msg } from "../../../engine/i18n/translatable";
import type { Row } from "../../../engine/model/metadata";
import { lockName, table, transaction } from "../../../engine/model/table";
import { Forbidden, NotFound, Refusal } from "../../../engine/refusal";
import type { User } from "../../../engine/user";
import type { Kind } from "../list-card";

export interface Pin {
  id: number;
  /** Null if everyone sees it. */
  userId: number | null;
  resource: string;
  name: string;
  kind: Kind;
  query: string;
  date: string | null;
  position: number;
}

/** What can be changed once it is pinned. */
export interface PinSettings extends Pick<Pin, "name" | "date"> {
  isShared: boolean;
}

const MODEL = "StaplePin";
export const LONGEST_NAME = 60;
const MOST_PINS = 30;

const scopeOf = (user: User): string | null => (isScoped(user) && user.scope) || null;

export function mayShare({ role }: User): boolean {
  return role === ADMINISTRATOR;
}

export function mayManage(user: User, { userId }: Pin): boolean {
  return userId === null ? mayShare(user) : userId === user.id;
}

export function settingsOf({ name, date, userId }: Pin): PinSettings {
  return { name, date, isShared: userId === null };
}

/** The user's own and those for everyone, each in their order. */
export async function findPins({ db, user }: Context): Promise<Pin[]> {
  return (await table(db, MODEL).findMany({
    where: { scope: scopeOf(user), OR: [{ userId: user.id }, { userId: null }] },
    orderBy: [{ position: "asc" }, { id: "asc" }],
  })) as unknown as Pin[];
}

/** It throws unless the user may change that pin. */
export function managedPin(user: User, pins: Pin[], id?: number): Pin {
  const pin = pins.find((each) => each.id === id && mayManage(user, each));
  if (!pin) throw new NotFound(msg("You have no such pin. It may have been removed."));
  return pin;
}

/** One change at a time, so that the order and the limit hold. */
function changePins<Result>(
  context: Context,
  change: (pins: Pin[], stored: ReturnType<typeof table>) => Promise<Result>,
): Promise<Result> {
  return transaction(context.db, async (db) => {
    await lockName(db, `staple pins ${scopeOf(context.user)}`);
    return change(await findPins({ ...context, db }), table(db, MODEL));
  });
}

/** The owner, and the place after that owner's other pins. */
function placeAtEnd(user: User, pins: Pin[], isShared: boolean): Row {
  if (isShared && !mayShare(user)) throw new Forbidden(msg("Only an administrator can do this."));
  const userId = isShared ? null : user.id;
  const siblings = pins.filter((pin) => pin.userId === userId);
  if (siblings.length >= MOST_PINS)
    throw new Refusal(msg("There is room for {limit, number} pins. Remove one first.", { limit: MOST_PINS }));
  return { userId, position: (siblings.at(-1)?.position ?? 0) + 1 };
}

export async function addPin(
  context: Context,
  { isShared, ...pin }: PinSettings & Pick<Pin, "resource" | "kind" | "query">,
): Promise<void> {
  const { user } = context;
  await changePins(context, (pins, stored) =>
    stored.create({ data: { ...pin, ...placeAtEnd(user, pins, isShared), scope: scopeOf(user) } }),
  );
}

/** Writes only what differs from `seen`, and nothing if a colleague has changed that too. */
export async function updatePin(
  context: Context,
  id: number,
  seen: PinSettings,
  given: PinSettings,
): Promise<void> {
  await changePins(context, async (pins, stored) => {
    const now = settingsOf(managedPin(context.user, pins, id));
    const changed = (["name", "date", "isShared"] as const).filter(
      (name) => given[name] !== seen[name] && given[name] !== now[name],
    );
    if (changed.some((name) => now[name] !== seen[name])) {
      const { name } = now;
      throw new Refusal(
        msg("Someone else has just changed the pin “{name}”. Load the page again to see how.", { name }),
      );
    }
    const columns = changed.map((name) =>
      name === "isShared" ? placeAtEnd(context.user, pins, given.isShared) : { [name]: given[name] },
    );
    await stored.updateMany({ where: { id }, data: Object.assign({}, ...columns) });
  });
}

export function removePin(context: Context, id?: number): Promise<Message> {
  return changePins(context, async (pins, stored) => {
    const { name } = managedPin(context.user, pins, id);
    await stored.deleteMany({ where: { id } });
    return msg("“{name}” is no longer pinned.", { name });
  });
}

/** Puts a pin just before or after another one. So a request that is sent twice moves it once. */
export function movePin(
  context: Context,
  id: number | undefined,
  side: "before" | "after",
  otherId?: number,
): Promise<Message> {
  return changePins(context, async (pins, stored) => {
    const pin = managedPin(context.user, pins, id);
    const others = pins.filter((each) => each.userId === pin.userId && each !== pin);
    const place = others.indexOf(managedPin(context.user, others, otherId)) + (side === "after" ? 1 : 0);
    const ordered = others.toSpliced(place, 0, pin);
    for (const [position, each] of ordered.entries())
      await stored.updateMany({ where: { id: each.id }, data: { position } });
    return msg("“{name}” is now number {place, number} of {count, number}.", {
      name: pin.name,
      place: place + 1,
      count: ordered.length,
    });
  });
}
