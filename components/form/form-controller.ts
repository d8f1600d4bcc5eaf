// What `useForm` gives to the components of a form.
import type { RefObject, SubmitEvent } from "react";
import type { PageIntent } from "../../lib/engine/forms/read/intent";
import type { FieldView, FormView, SectionView } from "../../lib/engine/forms/view";
import type { Answer, Failure } from "../../lib/web/answer";

export interface FormController {
  view: FormView;
  failure: Failure | null;
  /** The name of the button whose request is in flight. */
  pending: string | null;
  /** Typing that was kept for Back is about to appear. */
  isRestoring: boolean;
  draft?: DraftOffer;
  unsaved: string[];
  element: RefObject<HTMLFormElement | null>;
  post: (data: FormData) => void;
  onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
  /** Sends something that saves nothing. Null if the server cannot be reached, or while a save is in flight. */
  request: (data: FormData, intent: PageIntent) => Promise<Answer | null>;
  /** One field as the server would show it for what is typed now, and with "check" once it is validated. */
  ask: (name: string, verb?: "ask" | "check") => Promise<FieldView | null>;
  /** Asks what removing a stored row does to other records, and shows that in the row. */
  explainRemoval: (section: string, key: string) => Promise<void>;
  /** Shows what others have done. If anything is unsaved, only the main section changes. */
  catchUp: (newer: FormView) => void;
  /** Changes the view without a request, unless a save is in flight. */
  editView: (change: (view: FormView) => FormView) => void;
  /** Changes one section without a request, as when a row is added. */
  editSection: (path: string, change: (section: SectionView) => SectionView) => void;
}

/** Typing from an earlier opening of the form, which was never saved. */
export interface DraftOffer {
  time: number;
  restore: () => void;
  discard: () => void;
}
