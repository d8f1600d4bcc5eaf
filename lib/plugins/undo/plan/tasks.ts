// An undo is a set of tasks, which wait for each other. What cannot be scheduled stays as it is, and is listed.
import type { Context } from "../../../engine/context";
import type { Model, Row } from "../../../engine/model/metadata";
import type { DeleteRules } from "../../../engine/trash/delete-rules";
import type { Trashed } from "../../../engine/trash/trash";
import type { Entry } from "../edits";
import type { Touched } from "./touched";

export interface Reason {
  why:
    | "changed"
    | "deleted"
    | "used"
    | "taken"
    | "missing"
    | "cycle"
    | "lost"
    | "not in trash"
    | "not allowed"
    | "out of reach"
    | "belongs"
    | "total";
  /** The colleague's entry that is the cause. */
  edit?: Entry;
  /** The model of the other record. */
  model?: Model;
}

export interface Need extends Reason {
  task: Task;
}

export interface Task {
  kind: "restore" | "update" | "remove";
  record: Touched;
  /** For an update: the columns, or the many-to-many relation. */
  names: string[];
  /** For an update of columns, what they go back to. */
  values?: Row;
  /** For an update of one link. `isAdded` is what the undo does. */
  link?: { key: string; isAdded: boolean };
  /** For a key of a Json column that is kept, the path to it. */
  jsonPath?: string[];
  /** For a restore: the entry of the trash, which has no id if it was made from the history. */
  item?: Omit<Trashed, "id"> & { id?: number };
  /** For a removal: those of the records that it would be deleted with. */
  goesWith?: Task[];
  /** The tasks that must be done before it, or in the same statement. */
  after: Need[];
  /** The tasks without which it is not done, in whatever order. */
  onlyWith: Need[];
  /** Why it is not done. */
  kept?: Reason;
}

export function taskOf(kind: Task["kind"], record: Touched, rest?: Partial<Task>): Task {
  return { kind, record, names: [], after: [], onlyWith: [], ...rest };
}

export interface Planning extends Context {
  /** Whether to lock what is read. */
  lock: boolean;
  rules: DeleteRules;
  /** The operation's first entry. */
  first: Entry;
  /** The transactions of the operation, and of later ones that have been undone. */
  xids: Set<string>;
  /** By `nameOf`, as the operation left them. */
  touched: Map<string, Touched>;
  tasks: Map<Touched, Task[]>;
}

/** Restores come first, so that a record's fields can mostly go back in one write. */
const KINDS: Task["kind"][] = ["restore", "update", "remove"];

/** Returns the steps, each of tasks of one kind, and sets `kept` on all other tasks. */
export function schedule(tasks: Task[]): Task[][] {
  for (;;) {
    const { steps, waiting } = tryScheduling(tasks.filter(({ kept }) => !kept));
    for (const [task, need] of waiting) task.kept = need;
    const alone = steps.flat().filter((task) => (task.kept = task.onlyWith.find((need) => need.task.kept)));
    if (alone.length === 0) return steps;
  }
}

function tryScheduling(tasks: Task[]): { steps: Task[][]; waiting: Map<Task, Need> } {
  const steps: Task[][] = [];
  const done = new Set<Task>();
  const waiting = new Map<Task, Need>();
  for (let count = -1; count < done.size;) {
    count = done.size;
    for (const kind of KINDS) {
      const step = new Set(tasks.filter((task) => task.kind === kind && !done.has(task)));
      for (let size = -1; size !== step.size;) {
        size = step.size;
        for (const task of step) {
          const need = task.after.find((each) => !done.has(each.task) && !step.has(each.task));
          if (need) step.delete(task);
          if (need) waiting.set(task, need);
        }
      }
      for (const task of step) done.add(task);
      if (step.size > 0) steps.push([...step]);
    }
  }
  for (const task of done) waiting.delete(task);
  return { steps, waiting };
}
