// The toolbar's buttons that run one command.
import type { ChainedCommands } from "@tiptap/core";
import * as lucide from "lucide";
import { createIcon, createMirroredIcon } from "../../../../components/ui/create-icon";
import { type Message, msg } from "../../../engine/i18n/translatable";

export interface Tool {
  label: Message;
  Icon: ReturnType<typeof createIcon>;
  /** The mark or the block that it turns on and off. */
  toggles?: [name: string, attributes?: object];
  run(chain: ChainedCommands): ChainedCommands;
}

export const TEXT_TOOLS: Tool[] = [
  {
    label: msg("Bold"),
    Icon: createIcon(lucide.Bold),
    toggles: ["bold"],
    run: (chain) => chain.toggleBold(),
  },
  {
    label: msg("Italic"),
    Icon: createIcon(lucide.Italic),
    toggles: ["italic"],
    run: (chain) => chain.toggleItalic(),
  },
  {
    label: msg("Heading"),
    Icon: createIcon(lucide.Heading2),
    toggles: ["heading", { level: 2 }],
    run: (chain) => chain.toggleHeading({ level: 2 }),
  },
  {
    label: msg("Subheading"),
    Icon: createIcon(lucide.Heading3),
    toggles: ["heading", { level: 3 }],
    run: (chain) => chain.toggleHeading({ level: 3 }),
  },
  {
    label: msg("Bulleted list"),
    Icon: createMirroredIcon(lucide.List),
    toggles: ["bulletList"],
    run: (chain) => chain.toggleBulletList(),
  },
  {
    label: msg("Numbered list"),
    Icon: createIcon(lucide.ListOrdered),
    toggles: ["orderedList"],
    run: (chain) => chain.toggleOrderedList(),
  },
  {
    label: msg("Quote"),
    Icon: createMirroredIcon(lucide.TextQuote),
    toggles: ["blockquote"],
    run: (chain) => chain.toggleBlockquote(),
  },
];

export const ADD_TABLE: Tool = {
  label: msg("Add a table"),
  Icon: createIcon(lucide.Table),
  run: (chain) => chain.insertTable({ rows: 3, cols: 2 }),
};

export const TABLE_TOOLS: Tool[] = [
  {
    label: msg("Add a row below"),
    Icon: createIcon(lucide.BetweenHorizontalStart),
    run: (chain) => chain.addRowAfter(),
  },
  {
    label: msg("Add a column"),
    Icon: createIcon(lucide.BetweenVerticalStart),
    run: (chain) => chain.addColumnAfter(),
  },
  { label: msg("Remove this row"), Icon: createIcon(lucide.FoldVertical), run: (chain) => chain.deleteRow() },
  {
    label: msg("Remove this column"),
    Icon: createIcon(lucide.FoldHorizontal),
    run: (chain) => chain.deleteColumn(),
  },
  { label: msg("Remove the table"), Icon: createIcon(lucide.Grid2x2X), run: (chain) => chain.deleteTable() },
];
