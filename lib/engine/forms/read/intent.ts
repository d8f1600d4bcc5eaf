import { INTENT, join, SAVE_AND_NEXT, searchedName, searchName, STEP } from "../names";
import { TAB } from "../tabs";
import type { Submission } from "./submission";

export interface SaveIntent {
  verb: "save";
  /** Null for every section that changed. */
  section: string | null;
  then: "leave" | "stay" | "another";
}

const ROW_VERBS = ["remove", "restore", "up", "down"] as const;
export type RowVerb = (typeof ROW_VERBS)[number];

/** `section` is the path of a section of rows, and `key` names one of its rows. */
export type RowIntent = { verb: "add"; section: string } | { verb: RowVerb; section: string; key: string };

/** Changes what the page shows, and saves nothing. */
export type PageIntent =
  | RowIntent
  /**
   * "search" looks up choices for the input `name`, and returns the whole page. "ask" returns only that field, or
   * with no name all fields. "check" returns the field once it has been validated.
   */
  | { verb: "search" | "ask" | "check"; name: string }
  /** Appends a template's text to an input. */
  | { verb: "insert"; input: string; text: string }
  /** Picks a stored record in an input, by its key, in place of the new one that was typed beside it. */
  | { verb: "pick"; input: string; text: string }
  | { verb: "step"; to: number }
  | { verb: "show" };

/** What the pressed button asks for. */
export type Intent = SaveIntent | PageIntent;

/** The value of a button named `_intent`. Forms stay open across upgrades, so this format must not change. */
export function serializeIntent(intent: PageIntent): string {
  switch (intent.verb) {
    case "show":
      return intent.verb;
    case "step":
      return `${intent.verb}:${intent.to}`;
    case "search":
    case "ask":
    case "check":
      return `${intent.verb}:${intent.name}`;
    case "insert":
    case "pick":
      return `${intent.verb}:${intent.input}:${intent.text}`;
    case "add":
      return `${intent.verb}:${intent.section}`;
    default:
      return `${intent.verb}:${join(intent.section, intent.key)}`;
  }
}

/** The reverse of `serializeIntent`. It also reads "Save and next", and returns null for any other value. */
export function parseIntent(value: string): Intent | null {
  const [, verb, argument = ""] = /^(\w+):?(.*)$/s.exec(value) ?? [];
  switch (verb) {
    case SAVE_AND_NEXT:
      return { verb: "save", section: null, then: "leave" };
    // The button of a plugin's `aroundSave`: "save:<plugin>", and then perhaps ":<section>".
    case "save":
      return readButton(["save", ...argument.split(":").slice(1)].join("_"));
    case "show":
      return { verb };
    case "step":
      return { verb, to: Number(argument) || 0 };
    case "search":
    case "ask":
    case "check":
      return { verb, name: argument };
    case "insert":
    case "pick": {
      const [, input = "", text = ""] = /^([^:]*):(.*)$/s.exec(argument) ?? [];
      return { verb, input, text };
    }
    case "add":
      return { verb, section: argument };
    default: {
      if (!isRowVerb(verb)) return null;
      // A row's key holds no dot, but the path of a nested section does.
      const [, section = "", key = argument] = /^(.*)\.([^.]*)$/.exec(argument) ?? [];
      return { verb, section, key };
    }
  }
}

/** Whether a script asks about fields, and needs nothing else of the page. */
export function isQuestion(intent?: Intent): intent is Intent & { name: string } {
  return intent?.verb === "ask" || intent?.verb === "check";
}

export function isRowIntent(intent: Intent): intent is RowIntent {
  return intent.verb === "add" || isRowVerb(intent.verb);
}

function isRowVerb(verb: string | undefined): verb is RowVerb {
  return ROW_VERBS.some((known) => known === verb);
}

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
  const intent = parseIntent(submission.text(INTENT) ?? "");
  if (intent) return intent;

  const button = submission.names().map(readButton).find(Boolean);
  if (button) return button;
  // No named button means that the user pressed Enter. In a picker's search box, that means "search".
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

/** Whether this name in a submission is a button's or a tab's, and not an input's. */
export function isButton(name: string): boolean {
  return name === INTENT || name === TAB || readButton(name) !== null;
}
