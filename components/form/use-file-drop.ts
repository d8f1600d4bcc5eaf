// A file that is dropped on a section, or pasted in it, goes into one of its file inputs as if it had been chosen there.
import { type ClipboardEvent, type ComponentProps, type DragEvent, useState } from "react";
import { serializeIntent } from "../../lib/engine/forms/read/intent";
import type { FieldView, FormView, SectionView } from "../../lib/engine/forms/view";
import { fieldsOf, sectionsOf } from "../../lib/engine/forms/view-fields";

interface FileDrop extends Pick<ComponentProps<"form">, "onDragOver" | "onDragLeave" | "onDrop" | "onPaste"> {
  "data-dropping"?: true;
  /** The names of the files that found no input. */
  leftOut: string[];
}

const isFileInput = ({ input, seen }: FieldView): boolean =>
  seen !== undefined && ["file", "image"].includes(input);

/** The rows in a section of which a new one would have a file input. */
function fileRowsIn(section: SectionView): SectionView | undefined {
  return sectionsOf([section]).find(({ rows }) => rows?.mayAdd && rows.template.fields.some(isFileInput));
}

export function takesFiles(section: SectionView): boolean {
  return fieldsOf([section]).some(isFileInput) || fileRowsIn(section) !== undefined;
}

export function useFileDrop({ sections, token }: FormView): FileDrop {
  const [isDropping, setDropping] = useState(false);
  // The warning lasts until the server's next response, which has a new token.
  const [leftOut, setLeftOut] = useState({ token, names: [] as string[] });

  /** False if the event is in no section that takes files. */
  function place(target: EventTarget, files: File[]): boolean {
    const card = (target as Element).closest<HTMLElement>("[data-takes-files]");
    const section = sections.find(({ name }) => name === card?.dataset.section);
    if (!card || !section) return false;
    const used = new Set<HTMLInputElement>();
    const unplaced = files.filter((file) => {
      const input = findInput(card, section, used);
      if (input) used.add(putInto(input, file));
      return !input;
    });
    setLeftOut({ token, names: unplaced.map(({ name }) => name) });
    return true;
  }

  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes("Files");
  return {
    leftOut: leftOut.token === token ? leftOut.names : [],
    "data-dropping": isDropping || undefined,
    onDragOver(event) {
      if (!hasFiles(event)) return;
      // Otherwise the browser would open the file in place of the form.
      event.preventDefault();
      event.dataTransfer.dropEffect = (event.target as Element).closest("[data-takes-files]")
        ? "copy"
        : "none";
      setDropping(true);
    },
    onDragLeave: ({ currentTarget, relatedTarget }) =>
      setDropping((before) => before && currentTarget.contains(relatedTarget as Node)),
    onDrop(event) {
      setDropping(false);
      // A file input takes a drop by itself, and an editor may have taken it.
      if (!hasFiles(event) || event.defaultPrevented || (event.target as Element).matches("[type=file]"))
        return;
      event.preventDefault();
      place(event.target, [...event.dataTransfer.files]);
    },
    onPaste(event: ClipboardEvent) {
      const { files, types } = event.clipboardData;
      // A word processor copies its text along with a picture of it.
      const isText = types.includes("text/plain") && types.includes("text/html");
      if (files.length > 0 && !isText && !event.defaultPrevented && place(event.target, [...files]))
        event.preventDefault();
    },
  };
}

/** An empty input, or else that of a new row. A section's only input also takes a file in place of the one that it has. */
function findInput(
  card: HTMLElement,
  section: SectionView,
  used: Set<HTMLInputElement>,
): HTMLInputElement | undefined {
  const inputs = (): HTMLInputElement[] =>
    [...card.querySelectorAll<HTMLInputElement>("input[type=file]:enabled")].filter(
      (input) => !used.has(input) && !input.closest("[hidden]"),
    );
  const rows = fileRowsIn(section);
  const empty = inputs().find(isEmpty);
  if (empty || !rows) return empty ?? (used.size === 0 && inputs().length === 1 ? inputs()[0] : undefined);
  // The button adds its row before it returns. At the limit of rows there is none.
  card
    .querySelector<HTMLElement>(`button[value="${serializeIntent({ verb: "add", section: rows.path })}"]`)
    ?.click();
  return inputs().find(isEmpty);
}

/** A file that is already stored is a hidden input of the same name. */
function isEmpty({ files, name, form }: HTMLInputElement): boolean {
  return files?.length === 0 && !form?.querySelector(`[type=hidden][name="${CSS.escape(name)}"]`);
}

function putInto(input: HTMLInputElement, file: File): HTMLInputElement {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  input.files = transfer.files;
  for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  return input;
}
