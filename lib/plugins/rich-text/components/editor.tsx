import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { InputProps } from "../../../../components/form/inputs/input-props";
import { useTranslator } from "../../../../components/shell/translations";
import type { Message } from "../../../engine/i18n/translatable";
import type { RichTextView } from "../declaration";
import type { Markdown } from "./markdown";
import { type Opened, openEditor } from "./open-editor";
import { REPLACED, type TextBox } from "./text-box";
import { Toolbar } from "./toolbar";

interface Props {
  options: RichTextView;
  control: InputProps["control"];
  placeholder?: string;
  markdown?: Markdown;
  box: Omit<TextBox, "element">;
  /** While the editor is shown, it has the id and the label in place of the textarea. */
  onShown: (isShown: boolean) => void;
  /** With it, a text that the editor cannot hold whole is not opened. */
  onInexact?: () => void;
  onSource: () => void;
}

export function Editor({
  options,
  control,
  placeholder,
  markdown,
  box,
  onShown,
  onInexact,
  onSource,
}: Props): ReactNode {
  const t = useTranslator();
  const frame = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<Opened>();
  const [problem, report] = useState<Message | string>();
  const [revision, setRevision] = useState(0);

  const open = useEffectEvent(() => {
    const parent = frame.current;
    if (!parent) return undefined;
    const textBox = {
      ...box,
      get element() {
        return parent.parentElement?.querySelector("textarea") as HTMLTextAreaElement;
      },
    };
    let result: Opened | undefined;
    try {
      result = openEditor(parent, textBox, { ...options, markdown, report, mustBeExact: Boolean(onInexact) });
    } catch (error) {
      // An error here would take the whole form with it, and all that was typed there.
      reportError(error);
      return onSource();
    }
    if (!result) return onInexact?.();
    // The form gives the focus back by this id, as soon as it has replaced the input.
    result.editor.view.dom.id = control.id;
    setOpened(result);
    onShown(true);
    return () => {
      result.close();
      onShown(false);
    };
  });
  useLayoutEffect(() => open(), [revision]);

  useLayoutEffect(() => {
    if (!opened || opened.editor.isDestroyed) return;
    const { name: _name, ...others } = control;
    const attributes = {
      ...others,
      "aria-labelledby": `${control.id}-label`,
      "aria-placeholder": placeholder,
    };
    const { view } = opened.editor;
    for (const [name, value] of Object.entries(attributes))
      if (value === undefined) view.dom.removeAttribute(name);
      else view.dom.setAttribute(name, String(value));
    // A label gives the focus only to a real input.
    const label = document.getElementById(attributes["aria-labelledby"]);
    const focus = (): void => view.focus();
    label?.addEventListener("click", focus);
    return () => label?.removeEventListener("click", focus);
  }, [opened, control, placeholder]);

  // The form may replace only the formatting, as when a draft is restored.
  useEffect(() => {
    const onReplaced = (): void => void (opened?.isOutdated() && setRevision((before) => before + 1));
    addEventListener(REPLACED, onReplaced);
    return () => removeEventListener(REPLACED, onReplaced);
  }, [opened]);

  return (
    <>
      {opened && !opened.editor.isDestroyed && (
        <Toolbar opened={opened} options={options} onSource={onSource} />
      )}
      <div ref={frame} className="rich-frame" />
      {problem && (
        <p role="alert" className="text-danger px-2.5 pb-2 text-xs font-medium">
          {t.text(problem)}
        </p>
      )}
    </>
  );
}
