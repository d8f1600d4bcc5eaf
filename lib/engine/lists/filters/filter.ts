import type { Context } from "../../context";
import type { Choice } from "../../fields/kind";
import type { Row } from "../../model/metadata";

/** A filter's part of the address: `status=OPEN&status=ANSWERED`, in a fixed order. */
export type Selection = [parameter: string, value: string][];

export interface Filter {
  name: string;
  label: string;
  /** The query parameters that it reads. */
  parameters: string[];
  /** Whether it understands this value. One that it does not is left out, with a notice. */
  accepts(parameter: string, value: string): boolean;
  where(selection: Selection, context: Context): Row | Promise<Row>;
  describe(selection: Selection, context: Context): FilterControls | Promise<FilterControls>;
}

export interface FilterControls {
  choices: Choice[];
}
