import { Temporal } from "temporal-polyfill";
import type { About, Catalog } from "../catalog";
import { TONES } from "../fields/kind";
import { translate } from "../i18n/translate";
import { drawingOf } from "../icons";
import { keyOf } from "../model/keys";
import type { Model, Row } from "../model/metadata";
import { type Path, resolvePath } from "../model/paths";
import { checkAmong, checkOptions } from "../options/check-options";
import { OPTIONS } from "../options/options";
import type { User } from "../user";
import type { MarkOptions } from "./declaration";
import type { MarkView } from "./view";

export interface Mark extends Pick<MarkOptions, "label" | "tone" | "when"> {
  drawing: string;
  paths: Path[];
}

export function compileMark({ schema }: Catalog, { model }: About, options: MarkOptions): Mark {
  checkOptions(options, OPTIONS.mark);
  const { label, tone, when, icon, needs = [] } = options;
  if (tone) checkAmong("tone", tone, TONES);
  return {
    label,
    tone,
    when,
    drawing: drawingOf(icon),
    paths: needs.map((name) => resolvePath(schema, model, name)),
  };
}

/** Only those that some row has. */
export function viewMarks(marks: Mark[], model: Model, rows: Row[], user: User): MarkView[] {
  if (marks.length === 0) return [];
  const today = new Date(Temporal.Now.plainDateISO(user.timeZone).toString());
  return marks.flatMap(({ label, tone, drawing, when }) => {
    const keys = rows.filter((record) => when({ record, user, today })).map((row) => keyOf(model, row));
    return keys.length > 0 ? { label: translate(label, user), tone, drawing, keys } : [];
  });
}
