import type { ReactNode } from "react";
import type { FieldView } from "../../lib/engine/forms/view";
import { Markdown } from "../ui/markdown";
import { ShownValue } from "../ui/shown-value";
import { HeldImage } from "./inputs/file";
import { FileLinks } from "./file-links";
import { ChoiceLabel } from "./inputs/plain-matches";

export function ReadOnlyValue({
  field: { input, text, html, tone, href, look, prefix, suffix, picked = [] },
}: {
  field: FieldView;
}): ReactNode {
  if (html) return <Markdown html={html} />;
  if (tone)
    return (
      <span className="badge" data-tone={tone}>
        {text}
      </span>
    );
  if (href)
    return (
      <a
        href={href}
        target={input === "url" ? "_blank" : undefined}
        rel="noreferrer"
        className="link inline-block min-h-6"
      >
        {text}
      </a>
    );
  if (look && text) return <ShownValue text={text} look={look} />;
  if (!picked[0]?.href) return text ? [prefix, text, suffix && ` ${suffix}`].join("") : "–";
  if (input === "file") return <FileLinks files={picked} />;
  return picked.map((choice) => (
    <span key={choice.value} className="flex items-center gap-3">
      {input === "image" && <HeldImage field={{ picked: [choice] }} />}
      <ChoiceLabel choice={choice} linked />
    </span>
  ));
}
