import * as lucide from "lucide";
import { type ReactNode, useState } from "react";
import { createIcon } from "../../../../components/ui/create-icon";
import { Calendar } from "../../../../components/ui/icons";
import { isComposing } from "../../../../components/ui/is-composing";
import { SearchBox } from "../../../../components/ui/search-box";
import { withoutAccents } from "../../../engine/wording";
import type { Verb } from "../builder/view";
import { useBuilderTools } from "./builder-context";
import { Popover } from "./popover";

const Other = createIcon(lucide.Braces);

const ICONS: Record<string, typeof Other | undefined> = {
  text: createIcon(lucide.Type),
  choice: createIcon(lucide.CircleDot),
  boolean: createIcon(lucide.SquareCheck),
  number: createIcon(lucide.Hash),
  day: Calendar,
  instant: Calendar,
  time: createIcon(lucide.Clock),
  one: createIcon(lucide.Link2),
  many: createIcon(lucide.Layers),
};

export function TypeIcon({ type }: { type: string }): ReactNode {
  const Icon = ICONS[type] ?? Other;
  return <Icon className="text-muted" />;
}

interface Props {
  /** What choosing a field does to the row. */
  verb: Verb;
  id: string;
  menu: number;
  opens?: boolean;
  isAtEnd?: boolean;
  className: string;
  children: ReactNode;
}

export function FieldMenu({ verb, id, menu, children, ...popover }: Props): ReactNode {
  const { menus, texts, buttonFor } = useBuilderTools();
  const [search, setSearch] = useState("");
  const words = withoutAccents(search).split(/\s+/);
  const sections = (menus[menu] ?? [])
    .map(({ label, fields }) => ({
      label,
      fields: fields.filter(({ fullLabel }) =>
        words.every((word) => withoutAccents(fullLabel).includes(word)),
      ),
    }))
    .filter(({ fields }) => fields.length > 0);
  return (
    <Popover summary={children} onToggle={(isOpen) => isOpen || setSearch("")} {...popover}>
      <div className="condition-search noscript:hidden">
        <SearchBox
          label={texts.findField}
          value={search}
          onInput={(event) => event.stopPropagation()}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || isComposing(event)) return;
            event.preventDefault();
            event.currentTarget.closest(".menu")?.querySelector("button")?.click();
          }}
        />
      </div>
      {sections.map(({ label, fields }) => (
        <div key={fields[0]?.name} role={label && "group"} aria-label={label}>
          {label && <p className="text-muted px-2 pt-2 pb-1 text-xs font-medium">{label}</p>}
          {fields.map((field) => (
            <button key={field.name} {...buttonFor(verb, id, field.name)} className="option w-full">
              <TypeIcon type={field.type} /> <span className="truncate">{field.fullLabel}</span>
            </button>
          ))}
        </div>
      ))}
      {sections.length === 0 && <p className="text-muted px-2 py-1.5">{texts.noField}</p>}
    </Popover>
  );
}
