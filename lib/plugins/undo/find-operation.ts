// Which operation an undo takes back, and whether this user may ask for that.
import { isScoped } from "../../engine/access/in-scope";
import { ADMINISTRATOR } from "../../engine/access/rules";
import type { Context } from "../../engine/context";
import { daysFromNow, TRASH_DAYS } from "../../engine/days";
import { formatDate } from "../../engine/fields/date-formats";
import { authorOf, type Edit } from "../../engine/history/edits";
import { msg } from "../../engine/i18n/translatable";
import { named, parentsFirst } from "../../engine/model/lookup";
import { runSql } from "../../engine/model/table";
import { isUuid } from "../../engine/model/uuid";
import { Forbidden, NotFound, Refusal } from "../../engine/refusal";
import { EDITS, IS_WRITE } from "./edits";
import { undoIdOf } from "./ids";
import { checkRole } from "./rights";

/** An operation's entries of one model and action. */
interface Tally extends Pick<
  Edit,
  "at" | "userName" | "token" | "approverName" | "model" | "action" | "scope"
> {
  userId: number | null;
  ownerModel: string | null;
  count: number;
}

export interface PastOperation {
  change: string;
  author: string;
  time: string;
  /** How many entries it has in the history. */
  size: number;
  /** The model that it was about, as far as the history shows. */
  model?: string;
}

/** A larger one is undone by a job, and its preview is not tried out. */
const MOST_IN_REQUEST = 1000;

export function isLarge({ size }: PastOperation): boolean {
  return size > MOST_IN_REQUEST;
}

/** The operation has been undone, by the one of this id. */
export class AlreadyUndone extends Refusal {
  constructor(
    readonly undo: string,
    { author, time }: PastOperation,
  ) {
    super(msg("This has already been undone, by {user} on {time}.", { user: author, time }));
  }
}

/**
 * The operation to take back, or throws why there is none. If `change` was undone and that undo was undone in turn,
 * this is the latter, which has the same effect.
 */
export async function findOperation(context: Context, change: string): Promise<PastOperation> {
  let tallies = isUuid(change) ? await tallyOf(context, change) : [];
  authorize(context, tallies);
  let last = change;
  for (let isUndone = false; ; isUndone = !isUndone) {
    const next = await tallyOf(context, undoIdOf(last));
    if (next.length === 0 && isUndone) throw new AlreadyUndone(last, describe(context, last, tallies));
    if (next.length === 0) break;
    tallies = next;
    last = undoIdOf(last);
  }
  authorize(context, tallies);
  if (tallies.some(({ at }) => at < daysFromNow(-TRASH_DAYS)))
    throw new Refusal(msg("Only the last {days, number} days can be undone.", { days: TRASH_DAYS }));
  checkActions(context, tallies);
  return describe(context, last, tallies);
}

/** Whether to offer an undo. It reads only the history, so the page may still find that it cannot be done. */
export function mayUndo(context: Context, change: string): Promise<boolean> {
  return findOperation(context, change).then(
    () => true,
    (error: unknown) => (error instanceof Refusal ? false : Promise.reject(error as Error)),
  );
}

async function tallyOf({ db }: Context, change: string): Promise<Tally[]> {
  const found = await runSql(
    db,
    `SELECT "userId", "userName", token, "approverName", scope, model, "ownerModel", action::text,
       min(at) AS at, count(*)::int AS count
     FROM ${EDITS} WHERE change = $1::uuid AND ${IS_WRITE} GROUP BY 1, 2, 3, 4, 5, 6, 7, 8 ORDER BY min(id)`,
    change,
  );
  return found as unknown as Tally[];
}

/** Administrators undo anyone's operation in their scope. Others undo their own, unless someone had to approve it. */
function authorize({ admin, user }: Context, tallies: Tally[]): void {
  const isInScope = ({ scope }: Tally): boolean =>
    !admin.scopes || user.scope === null || (isScoped(user) && scope === user.scope);
  const isOwn = ({ userId }: Tally): boolean => userId === user.id;
  const isAdministrator = user.role === ADMINISTRATOR;
  if (tallies.length === 0 || !tallies.every(isInScope) || !(isAdministrator || tallies.every(isOwn)))
    throw new NotFound(msg("There is no such change, or it is not yours to undo."));
  if (!isAdministrator && tallies.some(({ approverName }) => approverName))
    throw new Forbidden(msg("This was approved by someone else, so only an administrator can undo it."));
}

function checkActions(context: Context, tallies: Tally[]): void {
  const isNew = ({ action }: Tally): boolean => action === "CREATED" || action === "RESTORED";
  const added = tallies.filter(isNew).map(({ model }) => model);
  for (const tally of tallies) {
    const model = named(context.admin.schema.models, tally.model);
    if (!model || tally.action === "MERGED") continue;
    // A part goes with its owner, as in any delete.
    const isPart = added.includes(tally.ownerModel ?? "") && !context.admin.resourceOf(model);
    if (!isPart) checkRole(context, model, tally.action === "CHANGED" ? "update" : "delete");
  }
}

function describe({ admin, user }: Context, change: string, tallies: Tally[]): PastOperation {
  const [first] = tallies as [Tally];
  const models = tallies.flatMap(
    ({ model, ownerModel }) => named(admin.schema.models, ownerModel ?? model) ?? [],
  );
  return {
    change,
    author: authorOf(first, user),
    time: formatDate(first.at, "moment", user),
    size: tallies.reduce((sum, { count }) => sum + count, 0),
    model: parentsFirst(models).findLast((model) => admin.resourceOf(model))?.name,
  };
}
