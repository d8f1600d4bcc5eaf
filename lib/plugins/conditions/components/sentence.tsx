import type { ComponentProps, ReactNode } from "react";
import { ListLink } from "../../../../components/list/list-link";
import { X } from "../../../../components/ui/icons";
import type { ControlView } from "../extension";
import { withWhere } from "../list-url";

export interface Props extends NonNullable<ControlView["sentence"]> {
  /** Makes a link open the builder. */
  opener: ComponentProps<"a">;
  listUrl: string;
}

export function Sentence({ text, editLabel, removeLabel, opener, listUrl }: Props): ReactNode {
  return (
    <span data-tone="accent" className="conditions-sentence">
      <a title={editLabel} {...opener}>
        {text}
      </a>
      <ListLink href={withWhere(listUrl, "")} scroll={false} aria-label={removeLabel}>
        <X className="size-3.5" />
      </ListLink>
    </span>
  );
}
