import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from "react";
import { useTranslator } from "../../../../components/shell/translations";
import { isComposing } from "../../../../components/ui/is-composing";
import { useWindowEvent } from "../../../../components/ui/use-window-event";
import { INTENT } from "../../../engine/forms/names";
import { serializeIntent } from "../../../engine/forms/read/intent";
import type { SectionView } from "../../../engine/forms/view";
import { withoutAccents } from "../../../engine/wording";
import { type Insertion, insertText } from "../../rich-text/components/insert-text";

interface Props {
  templates: NonNullable<SectionView["templates"]>;
  /** The name of the input that they go into. */
  input: string;
}

/** "/" on an empty line opens the list, and Enter takes the first match. Without JavaScript, each button is a post. */
export function Templates({ templates, input }: Props): ReactNode {
  const t = useTranslator();
  const list = useRef<HTMLDetailsElement>(null);
  const search = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const matches = templates.choices.filter(({ label }) =>
    withoutAccents(label).includes(withoutAccents(text.trim())),
  );

  useWindowEvent("beforeinput", (event) => {
    const { target, data } = event;
    if (data !== "/" || (target as Element).id !== input || !isAtLineStart(target)) return;
    event.preventDefault();
    list.current?.toggleAttribute("open", true);
    search.current?.focus();
  });

  function insert(inserted: Insertion): void {
    list.current?.removeAttribute("open");
    setText("");
    insertText(input, inserted);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, target, currentTarget } = event;
    const stops = [...currentTarget.querySelectorAll<HTMLElement>("input, button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (isComposing(event) || !(step || key === "Escape" || (key === "Enter" && target === search.current)))
      return;
    event.preventDefault();
    if (step) stops[stops.indexOf(target as HTMLElement) + step]?.focus();
    // A search with no match was probably plain text, such as a path, so it is inserted.
    else if (!matches[0]) insert({ text: `/${text}` });
    else insert(key === "Enter" ? matches[0] : { text: "" });
  }

  function choose(event: MouseEvent, chosen: Insertion): void {
    event.preventDefault();
    insert(chosen);
  }

  return (
    <details ref={list} className="open:w-full">
      <summary className="button button-quiet -ms-2 px-2">
        {templates.label} <kbd className="noscript:hidden rounded-sm border px-1.5 font-sans text-xs">/</kbd>
      </summary>
      <div onKeyDown={onKeyDown} className="bg-surface mt-1 max-h-64 overflow-y-auto rounded-lg border p-1">
        <input
          ref={search}
          value={text}
          onChange={({ target }) => setText(target.value)}
          aria-label={t("Search")}
          placeholder={t("Search")}
          className="control noscript:hidden peer mb-1"
        />
        {matches.map((template, index) => (
          <button
            key={index}
            name={INTENT}
            value={serializeIntent({ verb: "insert", input, text: template.text })}
            onClick={(event) => choose(event, template)}
            className="option w-full text-start -outline-offset-2 peer-focus:first-of-type:bg-hover"
          >
            <span className="shrink-0 font-medium">{template.label}</span>
            <span className="text-muted truncate">{template.text}</span>
          </button>
        ))}
      </div>
    </details>
  );
}

function isAtLineStart(target: EventTarget | null): boolean {
  if (target instanceof HTMLTextAreaElement)
    return /(^|\n)$/.test(target.value.slice(0, target.selectionStart));
  const { anchorNode: node, anchorOffset: offset = 0 } = getSelection() ?? {};
  if (node instanceof Text && offset > 0) return false;
  const before = node instanceof Text ? node.previousSibling : node?.childNodes[offset - 1];
  return !before || before.nodeName === "BR";
}
