// What a widget gives to the page. All texts are in the user's language.
import type { ReactNode } from "react";
import type { Admin } from "../../engine/admin";
import type { Context } from "../../engine/context";
import type { TableView } from "../../engine/lists/view";
import type { Chart } from "../charts/chart";
import type { Period } from "./period";

/** Null for a user who may not see it. It reads nothing yet, so that the page can keep a slow widget's place. */
export type Widget = (context: Context, period: Period | null) => Card | null;
export type WidgetDeclaration = (admin: Admin) => Widget;

export const SIZES = ["small", "half", "full"] as const;

export interface Card {
  label: string;
  size: (typeof SIZES)[number];
  /** The list that it shows. */
  href?: string;
  load(): Promise<Content>;
}

export interface Content {
  stats: Stat[];
  /** Which days it covers, or that the period does not apply. */
  note?: string;
  body?: Body;
}

/** A figure of all of a widget's records. */
export interface Stat {
  label: string;
  text: string;
  /** Set while a period applies. `change` is a share, and is absent if the period before had nothing to compare with. */
  before?: { text: string; change?: number };
}

export type Body =
  | { kind: "chart"; chart: Chart }
  | { kind: "table"; table: Omit<TableView, "returnUrl"> }
  | { kind: "groups"; items: { label: string; text: string; href: string }[] }
  | { kind: "feed"; items: FeedItem[] }
  | { kind: "custom"; content: ReactNode };

export interface FeedItem {
  label: string;
  text: string;
  time: string;
  instant?: number;
  href?: string;
}
