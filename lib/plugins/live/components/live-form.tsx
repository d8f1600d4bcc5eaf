"use client";

import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { textOfField, typedData } from "../../../../components/form/typed-text";
import type { FormController } from "../../../../components/form/form-controller";
import { useTranslator } from "../../../../components/shell/translations";
import { Notice } from "../../../../components/ui/notice";
import { useHydrated } from "../../../../components/ui/use-hydrated";
import { useWindowEvent } from "../../../../components/ui/use-window-event";
import { INTENT } from "../../../engine/forms/names";
import { Submission } from "../../../engine/forms/read/submission";
import type { FieldView, FormView } from "../../../engine/forms/view";
import { fieldsOf, sectionsOf } from "../../../engine/forms/view-fields";
import { withLiveAnswer } from "./with-live-answer";

const TYPING_PAUSE_MS = 60;
const RETRY_MS = 3000;
/** One request can fail only because a save has just begun. */
const FAILURES_TO_WARN = 2;

/** Asks the server what follows from the typing. One request is in flight at a time, so no answer overtakes another. */
export function LiveForm({ form }: { form: FormController }): ReactNode {
  const t = useTranslator();
  const { view, element, pending, unsaved, request, editView } = form;
  const [edits, setEdits] = useState(0);
  const [answered, setAnswered] = useState({ edits: 0, failures: 0 });
  const isHydrated = useHydrated();
  const isAsking = useRef(false);
  const noteEdit = (): void => setEdits((count) => count + 1);

  const fields = useMemo(() => fieldsToWatch(view), [view]);
  const lastTexts = useRef(new Map<string, { shown: string; text: string }>());
  useWindowEvent("input", ({ target }) => {
    const wrapper = (target as Element).closest<HTMLElement>("[data-field]");
    const field = fields.get(wrapper?.dataset.field ?? "");
    if (!wrapper || !field) return;
    // A picker's search is no edit, and its own request would have to wait for this one.
    const text = textOfField(wrapper, field);
    const last = lastTexts.current.get(field.name);
    const shown = `${view.token} ${field.revision}`;
    if (text !== (last?.shown === shown ? last.text : field.text)) noteEdit();
    lastTexts.current.set(field.name, { shown, text });
  });

  // Removing or moving a row is no input. Nor is text that was typed before this code came, or during a save.
  const rows = sectionsOf(view.sections).flatMap(({ entries }) =>
    entries.map(({ path, removed }) => (removed ? "" : path)),
  );
  const shape = unsaved.length > 0 ? `${view.token} ${rows.join(" ")}` : "";
  const [shapeAsked, setShapeAsked] = useState("");
  if (shape !== shapeAsked) {
    setShapeAsked(shape);
    if (shape) noteEdit();
  }

  const ask = useEffectEvent(async () => {
    const page = element.current;
    if (!page || isAsking.current) return;
    isAsking.current = true;
    const data = typedData(page);
    const answer = await request(data, { verb: "ask", name: "" });
    isAsking.current = false;
    if (!answer) return setAnswered((before) => ({ ...before, failures: before.failures + 1 }));
    // The server would only refuse again, so the next edit is the next try.
    if (answer.kind !== "view") return setAnswered({ edits, failures: FAILURES_TO_WARN });

    const focused = document.activeElement;
    const typing = {
      sent: Submission.from(data),
      now: Submission.from(typedData(page)),
      focused: focused?.closest<HTMLElement>("[data-field]")?.dataset.field,
    };
    // At once, so that no key can come between reading the inputs and replacing them.
    flushSync(() =>
      editView((shown) => (shown.token === view.token ? withLiveAnswer(shown, answer.view, typing) : shown)),
    );
    // The user has just come to this input, so typing should replace the suggestion.
    if (!focused?.isConnected && document.activeElement instanceof HTMLInputElement)
      document.activeElement.select();
    setAnswered({ edits, failures: 0 });
  });

  const isFailing = answered.failures >= FAILURES_TO_WARN;
  const isBehind = edits !== answered.edits;
  useEffect(() => {
    if (!isBehind || pending !== null) return;
    const timer = setTimeout(() => void ask(), isFailing ? RETRY_MS : TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [edits, answered, isBehind, isFailing, pending]);

  if (!view.may.edit) return null;
  return (
    <div data-live={isBehind && isHydrated ? "behind" : "current"} className="contents">
      {isFailing && (
        <Notice tone="warning">
          {t("The server has not updated the totals and suggestions, so they may be out of date.")}
        </Notice>
      )}
      <p className="script:hidden text-muted flex flex-wrap items-center gap-3">
        <button name={INTENT} value="show" className="button">
          {t("Update the form")}
        </button>
        {t("This shows what follows from your entries, and saves nothing.")}
      </p>
    </div>
  );
}

/** The fields that `live` has read, and those in rows, which it cannot have read if they are new. */
function fieldsToWatch({ sections, watched = [] }: FormView): Map<string, FieldView> {
  const inRows = fieldsOf(sectionsOf(sections).filter(({ rows }) => rows));
  const read = fieldsOf(sections).filter(({ name }) => watched.includes(name));
  return new Map([...inRows, ...read].map((field) => [field.name, field]));
}
