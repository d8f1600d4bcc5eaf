// What a developer writes to declare a list.
import type { PathOf } from "../model/types";

type Signed<Name extends string> = Name | `-${Name}`;

export interface ListDeclaration<Path extends string = string> {
  columns?: Path[];
  search?: Path[];
  filters?: Path[];
  /** The order before the user chooses one. A minus means descending. */
  sort?: Signed<Path> | Signed<Path>[];
}

export type ListOptions<M> = ListDeclaration<PathOf<M>>;
