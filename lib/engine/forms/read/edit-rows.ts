// What the buttons of rows and templates do without JavaScript: they change the submission, which is then only shown.
import { newKeys, removeName, rowName } from "../names";
import type { Intent } from "./intent";
import type { Submission } from "./submission";

export function editRows(submission: Submission, intent: Intent): Submission {
  switch (intent.verb) {
    case "add": {
      const keys = submission.rowKeys(intent.name);
      return submission.with(rowName(intent.name), ...keys, newKeys(keys)());
    }
    case "remove":
      return submission.with(removeName(intent.name), "true");
    case "restore":
      return submission.with(removeName(intent.name));
    case "up":
    case "down": {
      const [, section = "", key = ""] = /^(.*)\.([^.]*)$/.exec(intent.name) ?? [];
      const keys = submission.rowKeys(section);
      return submission.with(rowName(section), ...moved(keys, keys.indexOf(key), intent.verb));
    }
    case "insert": {
      const [, input = "", text = ""] = /^([^:]*):(.*)$/s.exec(intent.name) ?? [];
      return submission.with(input, [submission.text(input)?.trimEnd(), text].filter(Boolean).join("\n\n"));
    }
    default:
      return submission;
  }
}

/** With the item at `index` one place further up or down, if there is such a place. */
export function moved<Item>(items: Item[], index: number, direction: "up" | "down"): Item[] {
  const to = index + (direction === "up" ? -1 : 1);
  const [item, neighbour] = [items[index], items[to]];
  return item === undefined || neighbour === undefined ? items : items.with(index, neighbour).with(to, item);
}
