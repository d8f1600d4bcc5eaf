// Every Lucide icon by name. This stays on the server, which sends the browser only the drawings in use.
import type { IconNode, icons } from "lucide";
// @ts-expect-error This build has no types. It is one file, where the typed one makes a bundler compile 1,900.
import { icons as drawings } from "lucide/dist/cjs/lucide.js";
import { iconMarkup } from "./icon-markup";
import { Refusal } from "./refusal";

/** These names were Staple's before it took Lucide's, and keep their drawings. */
const ALIASES = {
  table: "Table2",
  people: "Users",
  building: "Building2",
  folder: "FolderTree",
  key: "KeyRound",
} as const;

type Digit = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

/** "Building2" gives "-building-2", and "Grid2x2" gives "-grid-2x2". */
type Dashed<Name, InNumber = false> = Name extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? `${InNumber extends true ? "" : "-"}${First}${Dashed<Rest, true>}`
    : First extends Lowercase<First>
      ? `${First}${Dashed<Rest, InNumber>}`
      : `-${Lowercase<First>}${Dashed<Rest>}`
  : "";

type WithoutDash<Name> = Name extends `-${infer Rest}` ? Rest : never;

export type IconName = keyof typeof ALIASES | keyof typeof icons | WithoutDash<Dashed<keyof typeof icons>>;

const plain = (name: string): string => name.replaceAll("-", "").toLowerCase();
const byName = new Map(Object.entries<IconNode>(drawings).map(([name, shapes]) => [plain(name), shapes]));

export function drawingOf(name: string): string {
  const alias = Object.hasOwn(ALIASES, name) ? ALIASES[name as keyof typeof ALIASES] : name;
  const shapes = byName.get(plain(alias));
  if (shapes) return iconMarkup(shapes);
  throw new Refusal(`There is no icon "${name}". Use the name of a Lucide icon, such as "shopping-cart".`);
}
