import { type MouseEvent, type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { useFormServices } from "../../../../components/form/form-context";
import { withRowEdit } from "../../../../components/form/sections/row-edits";
import type { SectionProps } from "../../../../components/form/sections/section-props";
import { useTranslator } from "../../../../components/shell/translations";
import { Plus, X } from "../../../../components/ui/icons";
import { INTENT, rowName } from "../../../engine/forms/names";
import { serializeIntent } from "../../../engine/forms/read/intent";
import type { SectionView } from "../../../engine/forms/view";
import { sectionId } from "../../../engine/forms/view-fields";

/** The records that a picker will create with the save. Without JavaScript, its buttons post the form. */
export function NewRecords({ section }: SectionProps): ReactNode {
  const t = useTranslator();
  const { editSection, FieldGrid } = useFormServices();
  const element = useRef<HTMLDivElement>(null);
  const { path, noun, rows, errors } = section;
  const entries = section.entries.filter(({ removed }) => !removed);
  const title = t("New {noun}", { noun });

  function add(event: MouseEvent<HTMLButtonElement>): void {
    event.preventDefault();
    // A picker leaves what was searched for on the button, and then clicks it.
    const { dataset } = event.currentTarget;
    const { text = "" } = dataset;
    delete dataset.text;
    flushSync(() => editSection(path, (current) => withNewRecord(current, text)));
    const added = [...(element.current?.querySelectorAll(".new-record") ?? [])].at(-1);
    added
      ?.querySelector<HTMLElement>("[data-field] :is(input:not([type=hidden]), select, textarea)")
      ?.focus();
  }

  function discard(event: MouseEvent, key?: string): void {
    event.preventDefault();
    editSection(path, (current) => ({
      ...current,
      entries: current.entries.filter((entry) => entry.key !== key),
    }));
    document.getElementById(path.slice(0, -section.name.length) + section.belowField)?.focus();
  }

  return (
    <div id={sectionId(section)} ref={element} className="new-records">
      {errors.map((error) => (
        <p key={error} className="text-danger text-xs font-medium">
          {error}
        </p>
      ))}
      {entries.map(({ path: id, key = "", fields, error }) => (
        <div key={id} id={id} role="group" aria-label={title} className="new-record">
          <input type="hidden" name={rowName(path)} value={key} />
          <div className="text-muted flex items-center justify-between gap-2 text-xs font-medium">
            {title}
            <button
              name={INTENT}
              value={serializeIntent({ verb: "remove", section: path, key })}
              aria-label={t("Remove {name}", { name: title })}
              title={t("Remove {name}", { name: title })}
              className="button button-quiet button-icon -my-1.5 -me-1.5"
              onClick={(event) => discard(event, key)}
            >
              <X />
            </button>
          </div>
          <FieldGrid fields={fields} />
          {error && <p className="text-danger text-xs font-medium">{error}</p>}
        </div>
      ))}
      {rows && entries.length < rows.max && (
        <button
          id={path}
          name={INTENT}
          value={serializeIntent({ verb: "add", section: path })}
          className="button button-quiet -ms-1.5 min-h-6 gap-1 self-start px-1.5 text-xs"
          onClick={add}
        >
          <Plus className="size-3.5" /> {title}
        </button>
      )}
    </div>
  );
}

/** `text` goes into the first input that it suits. */
function withNewRecord(section: SectionView, text: string): SectionView {
  const { entries } = withRowEdit(section, { verb: "add", section: section.path });
  const added = entries.at(-1);
  const inputs = /^\S+@\S+$/.test(text) ? ["email", "text"] : ["text"];
  const [first] = inputs.flatMap((input) => added?.fields.find((field) => field.input === input) ?? []);
  if (!added || !first || text === "") return { ...section, entries };
  const fields = added.fields.map((field) => (field === first ? { ...field, text, touched: true } : field));
  return { ...section, entries: entries.with(-1, { ...added, fields }), unsaved: true };
}
