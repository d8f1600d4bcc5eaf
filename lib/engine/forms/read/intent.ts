import { INTENT, SAVE_AND_NEXT, searchedName, searchName, STEP } from "../names";
import type { Submission } from "./submission";

export interface SaveIntent {
  verb: "save";
  /** Null for every section that changed. */
  section: string | null;
  then: "leave" | "stay" | "another";
}

/** What the pressed button asks for. Only "save" writes. */
export type Intent =
  | SaveIntent
  | { verb: "search" | "ask" | "insert" | RowVerb; name: string }
  | { verb: "step"; to: number }
  | { verb: "show" };

const ROW_VERBS = ["add", "remove", "restore", "up", "down"] as const;
export type RowVerb = (typeof ROW_VERBS)[number];

const SAVE_ALL = new Map<string, SaveIntent["then"]>([
  ["save", "leave"],
  ["save_continue", "stay"],
  ["save_another", "another"],
]);

export function readButton(name: string): SaveIntent | null {
  const then = SAVE_ALL.get(name);
  if (then) return { verb: "save", section: null, then };
  return /^save_[^.]+$/.test(name)
    ? { verb: "save", section: name.slice("save_".length), then: "stay" }
    : null;
}

export function readIntent(submission: Submission): Intent {
  const [, verb, name = ""] = /^(\w+):?(.*)$/s.exec(submission.text(INTENT) ?? "") ?? [];
  const withName = (["search", "ask", "insert", ...ROW_VERBS] as const).find((known) => known === verb);
  if (withName) return { verb: withName, name };
  if (verb === "step") return { verb, to: Number(name) || 0 };
  if (verb === "show") return { verb };
  if (verb === SAVE_AND_NEXT) return { verb: "save", section: null, then: "leave" };

  const button = submission.names().map(readButton).find(Boolean);
  if (button) return button;
  // With no named button it was Enter, which in a picker's search box means "search".
  if (hasNewSearch(submission)) return { verb: "show" };
  const step = submission.text(STEP);
  return step === undefined
    ? { verb: "save", section: null, then: "stay" }
    : { verb: "step", to: (Number(step) || 0) + 1 };
}

function hasNewSearch(submission: Submission): boolean {
  const suffix = searchName("");
  return submission.pairs.some(
    ([name, text]) =>
      name.endsWith(suffix) &&
      text !== "" &&
      text !== submission.text(searchedName(name.slice(0, -suffix.length))),
  );
}

/** Whether this name says what to do with a submission, and is none of its values. */
export function isButton(name: string): boolean {
  return name === INTENT || readButton(name) !== null;
}
