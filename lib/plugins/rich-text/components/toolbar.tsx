import * as lucide from "lucide";
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useState,
  useSyncExternalStore,
} from "react";
import { useTranslator } from "../../../../components/shell/translations";
import { createIcon } from "../../../../components/ui/create-icon";
import type { RichTextView } from "../declaration";
import { DescriptionPrompt, LinkPrompt } from "./prompts";
import type { Opened } from "./open-editor";
import { ADD_TABLE, TABLE_TOOLS, TEXT_TOOLS, type Tool } from "./tools";

const Link = createIcon(lucide.Link);
const Picture = createIcon(lucide.Image);
const Description = createIcon(lucide.Captions);
const Source = createIcon(lucide.CodeXml);

interface Props {
  opened: Opened;
  options: RichTextView;
  onSource: () => void;
}

export function Toolbar({ opened: { editor, pictures }, options, onSource }: Props): ReactNode {
  const t = useTranslator();
  const [prompt, setPrompt] = useState<"link" | "description">();
  const subscribe = useCallback(
    (notify: () => void) => {
      editor.on("transaction", notify);
      return () => void editor.off("transaction", notify);
    },
    [editor],
  );
  useSyncExternalStore(subscribe, () => editor.state);

  function choosePictures(): void {
    // An input in the page would count as one of the form's own.
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
    input.accept = "image/jpeg,image/png,image/webp,image/gif";
    input.onchange = () => {
      editor.view.focus();
      pictures.add([...(input.files ?? [])]);
    };
    input.click();
  }

  function closePrompt(): void {
    editor.view.focus();
    setPrompt(undefined);
  }

  const renderTool = ({ label, Icon, toggles, run }: Tool): ReactNode => (
    <ToolButton
      key={label.key}
      label={t.text(label)}
      tabIndex={label === TEXT_TOOLS[0]?.label ? 0 : -1}
      aria-pressed={toggles && editor.isActive(...toggles)}
      onClick={() => {
        editor.view.focus();
        run(editor.chain()).scrollIntoView().run();
      }}
    >
      <Icon />
    </ToolButton>
  );
  return (
    <div className="rich-tools">
      <div role="toolbar" aria-label={t("Formatting")} className="rich-toolbar" onKeyDown={moveByArrows}>
        {TEXT_TOOLS.map(renderTool)}
        <ToolButton
          label={t("Link")}
          aria-pressed={editor.isActive("link")}
          onClick={() => setPrompt("link")}
        >
          <Link />
        </ToolButton>
        {editor.isActive("image") ? (
          <ToolButton label={t("Describe the picture")} onClick={() => setPrompt("description")}>
            <Description />
          </ToolButton>
        ) : (
          options.uploadUrl && (
            <ToolButton label={t("Add a picture")} onClick={choosePictures}>
              <Picture />
            </ToolButton>
          )
        )}
        {editor.isActive("table") ? (
          <span className="flex gap-0.5 border-s ps-1">{TABLE_TOOLS.map(renderTool)}</span>
        ) : (
          renderTool(ADD_TABLE)
        )}
        {options.format !== "plain" && (
          <ToolButton label={t("Edit the source")} data-last onClick={onSource}>
            <Source />
          </ToolButton>
        )}
      </div>
      {prompt === "link" && <LinkPrompt editor={editor} close={closePrompt} />}
      {prompt === "description" && <DescriptionPrompt editor={editor} close={closePrompt} />}
    </div>
  );
}

function ToolButton({ label, ...props }: ComponentProps<"button"> & { label: string }): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      title={label}
      className="button button-quiet button-icon"
      // The text keeps its selection.
      onMouseDown={(event) => event.preventDefault()}
      {...props}
    />
  );
}

/** The toolbar is one stop for Tab. */
function moveByArrows(event: KeyboardEvent<HTMLElement>): void {
  const forward = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
  const step = { ArrowRight: forward, ArrowLeft: -forward }[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)?.focus();
}
