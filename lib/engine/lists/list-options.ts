import type { Admin } from "../admin";
import type {
  ChildrenOf,
  ColumnOf,
  DateOf,
  OneOf,
  ParentOf,
  PathOf,
  PeersOf,
  RowOf,
  TargetOf,
  WhereOf,
} from "../model/types";
import type { ListDeclaration } from "./declaration";

/** A list's options, checked against its model. */
export type ListOptions<M> = ListDeclaration<{
  path: PathOf<M>;
  column: ColumnOf<M>;
  shown: OneOf<M> | PeersOf<M>;
  filtered: ParentOf<M> | PeersOf<M>;
  children: ChildrenOf<M>;
  searched: { [Name in ChildrenOf<M>]: `${Name}.${ColumnOf<TargetOf<M, Name>>}` }[ChildrenOf<M>];
  time: DateOf<M>;
  row: RowOf<M> & object;
  where: WhereOf<M>;
  admin: Admin;
}>;
