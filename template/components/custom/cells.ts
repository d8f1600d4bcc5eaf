import type { ComponentType } from "react";
import type { CellProps } from "staple/ui";

/** The application's own cells, by the name that a column gives as `cell`. */
export const CUSTOM_CELLS: Record<string, ComponentType<CellProps> | undefined> = {};
