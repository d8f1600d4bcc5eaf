import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { InputProps } from "../../../../components/form/inputs/input-props";
import { useTranslator } from "../../../../components/shell/translations";
import { X } from "../../../../components/ui/icons";
import { isComposing } from "../../../../components/ui/is-composing";
import { joinTags, splitTags, TAG_SEPARATOR } from "../tag-text";

interface Typed {
  tags: string[];
  /** What is typed after the last tag. It counts as a tag too, so that a save never leaves it behind. */
  rest: string;
  /** What the form sends. */
  text: string;
}

/** Without JavaScript it is a line of text, with commas between the tags. */
export function TagsInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const box = useRef<HTMLInputElement>(null);
  const sent = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<Typed | null>(null);
  const { tags = [], rest = "" } = typed ?? {};

  // It starts from the line of text, in which something may have been typed before this script arrived.
  useEffect(() => {
    const text = box.current?.value ?? "";
    const all = splitTags(text);
    const isUnfinished = document.activeElement === box.current && text !== box.current?.defaultValue;
    const last = isUnfinished && /[^,\s]\s*$/.test(text) ? text.slice(text.lastIndexOf(all.pop() ?? "")) : "";
    setTyped((before) => before ?? { tags: all, rest: last, text });
  }, []);
  useEffect(() => {
    if (typed && box.current && box.current.value !== typed.rest) box.current.value = typed.rest;
  }, [typed]);

  function change(next: string[], nextRest: string): void {
    const text = joinTags([...new Set([...next, nextRest.trim()])].filter(Boolean));
    flushSync(() => setTyped({ tags: [...new Set(next)], rest: nextRest, text }));
    sent.current?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function type(text: string): void {
    const pieces = text.split(TAG_SEPARATOR);
    const last = pieces.pop() ?? "";
    change([...tags, ...pieces.map((piece) => piece.trim()).filter(Boolean)], last.trimStart());
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    // In an empty box, Enter saves as it does in any other.
    if (event.key === "Enter" && rest.trim() !== "" && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      event.stopPropagation();
      type(`${rest},`);
    } else if (event.key === "Backspace" && rest === "" && tags.length > 0 && !event.repeat) {
      event.preventDefault();
      change(tags.slice(0, -1), tags.at(-1) ?? "");
    }
  }

  /** The browser would turn the line breaks of a pasted column into spaces. */
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData("text");
    if (!text.includes("\n")) return;
    event.preventDefault();
    type(`${rest},${text},`);
  }

  function remove(index: number): void {
    change(tags.toSpliced(index, 1), rest);
    box.current?.focus();
  }

  return (
    <div className="control flex flex-wrap items-center gap-1 px-1.5 py-0.5">
      {tags.map((tag, index) => (
        <span
          key={`${index} ${tag}`}
          className="bg-hover flex max-w-full items-center rounded-md ps-2 text-xs font-medium"
        >
          <bdi className="truncate">{tag}</bdi>
          <button
            type="button"
            aria-label={t("Remove {name}", { name: tag })}
            className="text-muted hover:text-ink grid size-6 shrink-0 cursor-pointer place-items-center rounded-md"
            onClick={() => remove(index)}
          >
            <X className="size-3.5" />
          </button>
        </span>
      ))}
      <input
        {...control}
        ref={box}
        name={typed ? undefined : control.name}
        autoComplete="off"
        enterKeyHint="enter"
        placeholder={tags.length === 0 ? field.placeholder : undefined}
        defaultValue={field.text}
        className="min-h-7 w-16 flex-1 bg-transparent px-1 outline-none"
        onInput={({ currentTarget, nativeEvent }) =>
          nativeEvent.isComposing ? change(tags, currentTarget.value) : type(currentTarget.value)
        }
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
      {typed && <input ref={sent} type="hidden" name={control.name} value={typed.text} />}
    </div>
  );
}
