// One line beside the toolbar, for a link's URL or a picture's description.
import type { Editor } from "@tiptap/core";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useTranslator } from "../../../../components/shell/translations";
import { isComposing } from "../../../../components/ui/is-composing";
import { linkUrl } from "../html/urls";

interface Props {
  editor: Editor;
  close: () => void;
}

export function LinkPrompt({ editor, close }: Props): ReactNode {
  const t = useTranslator();
  function apply(typed: string): string | undefined {
    const href = linkUrl(withProtocol(typed));
    if (typed !== "" && !href) return t("Enter an address that starts with https://.");
    const chain = editor.chain().extendMarkRange("link");
    if (!href) chain.unsetLink();
    else if (!editor.state.selection.empty || editor.isActive("link")) chain.setLink({ href });
    else chain.insertContent({ type: "text", text: typed, marks: [{ type: "link", attrs: { href } }] });
    chain.run();
    return undefined;
  }
  return (
    <Prompt
      label={t("URL of the link")}
      initial={editor.getAttributes("link").href}
      apply={apply}
      close={close}
    />
  );
}

/** People leave it out of "example.com" and "ada@example.com". */
function withProtocol(typed: string): string {
  if (/^($|[/#{]|[a-z]+:(?!\d+(\/|$))|tel:)/i.test(typed)) return typed;
  return /^[^/]+@/.test(typed) ? `mailto:${typed}` : `https://${typed}`;
}

export function DescriptionPrompt({ editor, close }: Props): ReactNode {
  const t = useTranslator();
  const apply = (alt: string): undefined => void editor.commands.updateAttributes("image", { alt });
  return (
    <Prompt
      label={t("What the picture shows")}
      initial={editor.getAttributes("image").alt}
      apply={apply}
      close={close}
    />
  );
}

function Prompt({
  label,
  initial,
  apply,
  close,
}: {
  label: string;
  initial?: string | null;
  /** Returns what is wrong. */
  apply: (text: string) => string | undefined;
  close: () => void;
}): ReactNode {
  const t = useTranslator();
  const [text, setText] = useState(initial ?? "");
  const [error, setError] = useState<string>();

  function finish(): void {
    const problem = apply(text.trim());
    if (problem) setError(problem);
    else close();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || !["Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Enter") finish();
    else close();
  }
  return (
    <div className="flex flex-wrap gap-1.5 px-1.5 pb-1.5">
      <input
        type="text"
        autoFocus
        value={text}
        aria-label={label}
        aria-invalid={error ? true : undefined}
        placeholder={label}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={onKeyDown}
        className="control flex-1 basis-32"
      />
      <button type="button" className="button" onClick={finish}>
        {t("Apply")}
      </button>
      <button type="button" className="button button-quiet" onClick={close}>
        {t("Cancel")}
      </button>
      {error && (
        <p role="alert" className="text-danger w-full text-xs font-medium">
          {error}
        </p>
      )}
    </div>
  );
}
