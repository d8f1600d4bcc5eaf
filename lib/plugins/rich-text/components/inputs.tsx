// A textarea, which the editor takes the place of once it has loaded. The form only ever reads the textarea.
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { InputProps } from "../../../../components/form/inputs/input-props";
import { useTranslator } from "../../../../components/shell/translations";
import { useHydrated } from "../../../../components/ui/use-hydrated";
import { INSERT, type Insertion } from "./insert-text";
import { loadEditor, loadedEditor } from "./load-editor";
import { htmlElementOf, REPLACED, setValue, type TextBox } from "./text-box";

/** "inexact" is the source too, because the editor would lose a part of it. "anyway" is the editor all the same. */
type Mode = "editor" | "source" | "inexact" | "anyway";

export function RichTextInput({ field, control }: InputProps): ReactNode {
  const t = useTranslator();
  const { richText: options = { format: "html", hosts: [] }, name } = field;
  const { format, htmlInput, warning } = options;
  const htmlName = htmlInput && name.replace(/[^.]*$/, htmlInput);
  const isHydrated = useHydrated();
  const [loaded, setLoaded] = useState(() => (isHydrated ? loadedEditor(format) : undefined));
  const [mode, setMode] = useState<Mode>("editor");
  // The textarea that the user types in and the hidden one are two elements, so that nothing goes on using the first.
  const [{ isReplaced, carried }, setShown] = useState<{ isReplaced: boolean; carried?: string }>({
    isReplaced: false,
  });
  const textarea = useRef<HTMLTextAreaElement>(null);
  const [inserted] = useState<TextBox["inserted"]>([]);
  const isComposing = useRef(false);

  async function load(): Promise<void> {
    const editor = await loadEditor(format);
    // A word that an input method has not finished would be lost.
    if (!editor || loaded || isComposing.current) return;
    const element = textarea.current;
    // The caret of someone who is editing the source has no place in the editor.
    const isBeingEdited =
      element &&
      element === document.activeElement &&
      (element.selectionEnd > 0 || element.value !== element.defaultValue);
    if (format !== "plain" && isBeingEdited) setMode("source");
    setLoaded(editor);
  }

  const start = useEffectEvent((element: HTMLTextAreaElement) => {
    // An empty reply box is on every ticket's page, and is mostly not used.
    if (format !== "plain" || element.value || element === document.activeElement) void load();
  });
  useEffect(() => {
    const element = textarea.current;
    if (!element) return;
    start(element);
    const onInsert = (event: Event): void => {
      const { text, html } = (event as CustomEvent<Insertion>).detail;
      if (html) inserted.push({ text, html, start: element.selectionStart });
    };
    element.addEventListener(INSERT, onInsert);
    return () => element.removeEventListener(INSERT, onInsert);
  }, [inserted, isReplaced]);

  // The button that led to the source is gone.
  useEffect(() => {
    if (mode === "source" && !isReplaced) textarea.current?.focus();
  }, [mode, isReplaced]);

  function switchTo(next: Mode): void {
    textarea.current?.focus();
    setMode(next);
  }

  const isSource = mode === "source" || mode === "inexact";
  const note =
    mode === "inexact" ? t("The editor would change parts of this text, so this is its source.") : warning;
  const notes = [control["aria-describedby"], note && `${name}-note`].filter(Boolean).join(" ");
  const described = { ...control, "aria-describedby": notes || undefined };
  return (
    <>
      <div className="rich-box control" data-format={format} onPointerEnter={() => void loadEditor(format)}>
        {loaded && isSource && (
          <div className="rich-toolbar">
            <button
              type="button"
              className="button button-quiet"
              onClick={() => switchTo(mode === "inexact" ? "anyway" : "editor")}
            >
              {t(mode === "inexact" ? "Use the editor anyway" : "Use the editor")}
            </button>
          </div>
        )}
        {loaded && !isSource && (
          <loaded.Editor
            options={options}
            control={described}
            placeholder={field.placeholder}
            markdown={loaded.markdown}
            box={{ htmlName, inserted }}
            onShown={(isShown) => setShown({ isReplaced: isShown, carried: textarea.current?.value })}
            onInexact={mode === "anyway" ? undefined : () => setMode("inexact")}
            onSource={() => setMode("source")}
          />
        )}
        <textarea
          key={String(isReplaced)}
          {...(isReplaced ? { name } : described)}
          ref={textarea}
          hidden={isReplaced}
          rows={3}
          placeholder={isReplaced ? undefined : field.placeholder}
          defaultValue={carried ?? field.text}
          onFocus={() => void load()}
          onCompositionStart={() => (isComposing.current = true)}
          onCompositionEnd={() => {
            isComposing.current = false;
            void load();
          }}
          // These words no longer have that formatting.
          onInput={({ isTrusted }) => isTrusted && setValue(htmlElementOf({ htmlName }), "")}
        />
      </div>
      {note && (
        <p id={`${name}-note`} className="text-warning text-xs">
          {note}
        </p>
      )}
    </>
  );
}

/** The formatting of a plain text. Unlike a hidden input, a textarea keeps its value when React renders it again. */
export function HtmlInput({ field: { name, text } }: InputProps): ReactNode {
  useLayoutEffect(() => void dispatchEvent(new Event(REPLACED)), []);
  return <textarea id={name} name={name} defaultValue={text} className="rich-html" hidden />;
}
