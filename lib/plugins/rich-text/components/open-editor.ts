// Starts Tiptap from a field's textareas, and keeps those up to date.
import { Editor } from "@tiptap/core";
import { Selection, TextSelection } from "@tiptap/pm/state";
import type { Message } from "../../../engine/i18n/translatable";
import type { RichTextView } from "../declaration";
import { insertInto, isPlain, readDocument, type Storing, writeDocument } from "./documents";
import { extensionsFor } from "./extensions";
import { INSERT, type Insertion } from "./insert-text";
import { Pictures } from "./pictures";
import { htmlElementOf, readTexts, setValue, type TextBox } from "./text-box";

export interface Opened {
  editor: Editor;
  pictures: Pictures;
  /** Whether the textareas hold something else than the editor has put there. */
  isOutdated(): boolean;
  close(): void;
}

interface Options extends RichTextView, Storing {
  /** With it, a text that the editor cannot hold whole is not opened. */
  mustBeExact: boolean;
  report(problem: Message | string | undefined): void;
}

export function openEditor(parent: HTMLElement, box: TextBox, options: Options): Opened | undefined {
  const editor = new Editor({
    element: null,
    extensions: extensionsFor(options.format === "markdown"),
    injectCSS: false,
    // Pasted text keeps its asterisks.
    enablePasteRules: ["link"],
    editorProps: {
      attributes: { class: "rich-text", "aria-multiline": "true" },
      // Ctrl-Enter is the form's.
      handleDOMEvents: { keydown: (_, { key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) },
      transformPasted: (slice) => pictures.withoutRemote(slice),
      handlePaste(_, { clipboardData }) {
        // A word processor copies its text along with a picture of it.
        const isText = ["text/plain", "text/html"].every((type) => clipboardData?.types.includes(type));
        return !isText && pictures.add([...(clipboardData?.files ?? [])]);
      },
      handleDrop(view, { dataTransfer, clientX: left, clientY: top }, _, isMove) {
        if (isMove || !dataTransfer?.files.length) return false;
        editor.commands.setTextSelection(view.posAtCoords({ left, top })?.pos ?? view.state.selection.to);
        return pictures.add([...dataTransfer.files]);
      },
    },
  });
  const pictures: Pictures = new Pictures(editor, options, options.report);
  const original = readTexts(box);
  const text = original.text === options.cleaned?.from ? options.cleaned.to : original.text;
  const { doc, isExact } = readDocument(editor.schema, { ...original, text }, options);
  if (!isExact && options.mustBeExact) return void editor.destroy();

  editor.mount(parent);
  const { view } = editor;
  const start = view.state.tr.replaceWith(0, view.state.doc.content.size, doc.content);
  view.dispatch(start.setMeta("addToHistory", false).setMeta("preventAutolink", true));

  // The editor spells many texts in its own way. Until it says something else, the field keeps the stored spelling.
  const untouched = JSON.stringify(writeDocument(editor.state.doc, options));
  let written = original;
  editor.on("update", () => {
    const texts = writeDocument(editor.state.doc, options);
    written = JSON.stringify(texts) === untouched ? original : texts;
    setValue(htmlElementOf(box), written.html);
    setValue(box.element, written.text);
  });
  takeOverFrom(box, editor, options);

  view.dom.addEventListener(INSERT, (event) => {
    const { text, html = "" } = (event as CustomEvent<Insertion>).detail;
    event.preventDefault();
    view.focus();
    insertInto(editor, { text, html }, options);
  });
  const stopWaiting = waitForPictures(box.element.form, pictures);
  return {
    editor,
    pictures,
    isOutdated: () => readTexts(box).html !== written.html,
    close() {
      stopWaiting();
      editor.destroy();
    },
  };
}

/** Takes the caret and the focus from the textarea, and formats what was inserted there. */
function takeOverFrom({ element, inserted }: TextBox, editor: Editor, storing: Storing): void {
  const { view } = editor;
  const { value, selectionStart, selectionEnd } = element;
  const hasFocus = element === document.activeElement;
  const select = (selection: Selection): void => view.dispatch(view.state.tr.setSelection(selection));
  const between = (from: number, to: number): Selection =>
    TextSelection.between(view.state.doc.resolve(from + 1), view.state.doc.resolve(to + 1));

  const hasSamePositions =
    storing.format === "plain" && view.state.doc.content.size === value.length + 2 && isPlain(view.state.doc);
  const intact = hasSamePositions
    ? inserted.splice(0).filter(({ text, start }) => value.startsWith(text, start))
    : [];
  let caret = [selectionStart, selectionEnd];
  // From the last one back, so that the places of the others stay.
  for (const texts of intact.sort((one, other) => other.start - one.start)) {
    select(between(texts.start, texts.start + texts.text.length));
    const { size } = view.state.doc.content;
    insertInto(editor, texts, storing);
    const growth = view.state.doc.content.size - size;
    caret = caret.map((index) => (index > texts.start ? Math.max(texts.start, index + growth) : index));
  }
  const [from = 0, to = 0] = caret;
  select(hasSamePositions ? between(from, to) : Selection.atEnd(view.state.doc));
  if (hasFocus) view.focus();
}

/** A save waits for the pictures that are being uploaded, and is called off if one fails. Returns what ends this. */
function waitForPictures(form: HTMLFormElement | null, pictures: Pictures): () => void {
  let isWaiting = false;
  function onSubmit(event: SubmitEvent): void {
    if (!pictures.isBusy) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (isWaiting) return;
    isWaiting = true;
    void pictures.settle().then((isWhole) => {
      isWaiting = false;
      if (isWhole && event.submitter?.isConnected !== false) form?.requestSubmit(event.submitter);
    });
  }
  form?.addEventListener("submit", onSubmit);
  return () => form?.removeEventListener("submit", onSubmit);
}
