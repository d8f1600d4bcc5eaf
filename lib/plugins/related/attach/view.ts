import type { RecordChoice } from "../../../engine/records/choices";

export interface ChildrenView {
  /** The first of the record's children. */
  shown: (RecordChoice & { mayDetach: boolean })[];
  hasMore?: boolean;
  /** Why none can be detached. */
  note?: string;
}

declare module "../../../engine/forms/view" {
  interface SectionView {
    children?: ChildrenView;
  }

  interface FieldView {
    /** Set if some of the records to attach have another parent. Sending `checksum` agrees to exactly these moves. */
    moves?: { sentences: string[]; checksum: string; isConfirmed: boolean };
  }
}

/** The name of the box that confirms the moves. */
export function moveName(section: string): string {
  return section ? `${section}._move` : "_move";
}
