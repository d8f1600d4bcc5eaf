import { splitKeys } from "../../../engine/fields/input-text";
import type { Input, SectionState } from "../../../engine/forms/state";
import { decodeKeys, encodeKey, mapKeyColumns } from "../../../engine/model/keys";
import type { Model, Relation, Row } from "../../../engine/model/metadata";

/** The relation that a section attaches by. */
export interface Site {
  relation: Relation;
  /** The same relation, from the child. */
  opposite: Relation;
  child: Model;
  parent: Model;
}

declare module "../../../engine/forms/form" {
  interface Section {
    attaches?: Site;
  }
}

declare module "../../../engine/forms/state" {
  interface SectionState {
    /** The checksum of the moves that the user has confirmed. Absent if the submission is a program's, which is not asked. */
    confirmedMoves?: string;
  }
}

export function inputOf({ entries }: SectionState, name: "attach" | "detach"): Input | undefined {
  return entries[0]?.inputs.find(({ field }) => field.name === name);
}

/** The keys that an input names. */
export function keysIn({ child }: Site, input?: Input): Row[] {
  return input?.touched ? decodeKeys(child, splitKeys(input.text)) : [];
}

export function isChildOf({ relation: { from, to } }: Site, child: Row, parent: Row | null): boolean {
  return (
    parent !== null && mapKeyColumns(child, to) !== null && encodeKey(to, child) === encodeKey(from, parent)
  );
}
