import { type SubmitEvent, useActionState, useCallback, useRef, useState } from "react";
import { INTENT, join } from "../../lib/engine/forms/names";
import { serializeIntent } from "../../lib/engine/forms/read/intent";
import type { FormView } from "../../lib/engine/forms/view";
import { mapSections, problemsOf, sectionsOf } from "../../lib/engine/forms/view-fields";
import {
  type Answer,
  callFromScript,
  type FormAction,
  overRequestLimit,
  UNREACHABLE,
} from "../../lib/web/answer";
import { setEditedInBrowser, setFlashInBrowser } from "../../lib/web/flash-cookie";
import { navigate } from "../shell/navigation";
import { useSettings } from "../shell/settings";
import { useTranslator } from "../shell/translations";
import { useWindowEvent } from "../ui/use-window-event";
import { keepFocusInRow } from "./keep-focus";
import type { FormController } from "./form-controller";
import { withLaterTyping } from "./later-typing";
import { isSameTyping, sendForm } from "./send-form";
import { typedData, withUntouchedTexts } from "./typed-text";
import { useEdits } from "./use-edits";
import { useLeaveGuard } from "./use-leave-guard";
import { usePosted } from "./use-posted";
import { isReloading, useRestoredTyping } from "./use-restored-typing";

export interface FormOptions {
  initial: FormView;
  action: FormAction;
  /** The page's own URL, where the form is posted without JavaScript. */
  url?: string;
  /** For a form beside another: the name of its action, and what takes the place of leaving the page. */
  postedAs?: string;
  onLeave?: (answer: Answer) => void;
}

export function useForm({ initial, action, url, postedAs, onLeave }: FormOptions): FormController {
  const t = useTranslator();
  const { limits } = useSettings();
  // Only a post without JavaScript goes through here: React would reset the form after it.
  const [posted, post] = useActionState(action, usePosted<Answer>(postedAs), url);
  const [view, setView] = useState(posted?.kind === "view" ? posted.view : initial);
  const [failure, setFailure] = useState(posted?.kind === "failure" ? posted : null);
  const [pending, setPending] = useState<string | null>(null);
  const element = useRef<HTMLFormElement>(null);
  const unanswered = useRef<FormData | null>(null);
  const phase = useRef<"editing" | "sending" | "leaving">("editing");

  const edited = useEdits(element, view);
  const unsaved = view.sections
    .filter((section) => section.unsaved || edited.includes(section.name))
    .map(({ name }) => name);
  const hasUnsaved = (): boolean => unsaved.length > 0 && phase.current !== "leaving";
  useLeaveGuard(element, () => hasUnsaved() && !isReloading());

  const hasSent = useRef(false);
  const [isRestoring, setRestoring] = useState(false);
  async function restore(kept: FormData): Promise<boolean> {
    const form = element.current;
    if (!form || posted) return false;
    const shown = withUntouchedTexts(view, new FormData(form));
    setRestoring(true);
    const answer = await callFromScript(action, kept).catch(() => null);
    setRestoring(false);
    if (answer?.kind !== "view" || hasSent.current) return false;
    const now = new FormData(form);
    setView((before) => withLaterTyping({ ...answer.view, notice: before.notice }, before, shown, now));
    return true;
  }
  const offer = useRestoredTyping({
    form: element,
    view,
    hasUnsaved,
    restore,
    isOutdated: failure?.isOutdated,
  });

  function settle(): void {
    phase.current = "editing";
    setPending(null);
  }
  // A page that was left by saving still holds the fingerprints from before that save.
  useWindowEvent("pageshow", ({ persisted }) => {
    if (persisted && phase.current === "leaving") location.reload();
    else if (persisted) settle();
  });

  async function send(form: HTMLFormElement, button: HTMLElement | null): Promise<void> {
    if (phase.current !== "editing") return;
    phase.current = "sending";
    hasSent.current = true;
    setPending(button?.getAttribute("name") ?? "");
    const findExcess = (data: FormData): string | undefined => {
      const excess = overRequestLimit(data, limits.requestBytes);
      return excess && t.text(excess);
    };
    // A press before the answer does nothing, so the button says so. `disabled` would take the focus from it.
    button?.setAttribute("aria-disabled", "true");
    const { answer, sent } = await sendForm(action, form, button, unanswered.current, findExcess);
    button?.removeAttribute("aria-disabled");
    unanswered.current = answer === UNREACHABLE ? sent : null;
    if (answer.edited) setEditedInBrowser(answer.edited);
    if (answer.kind === "leave") {
      // If the user typed during the request, leaving must still ask for confirmation.
      phase.current = isSameTyping(new FormData(form), sent) ? "leaving" : "editing";
      if (phase.current === "editing") setPending(null);
      if (onLeave) return onLeave(answer);
      setFlashInBrowser(answer);
      navigate(answer.address);
      return;
    }
    const now = new FormData(form);
    if (answer.kind === "view")
      keepFocusInRow(answer.view.saved?.rows, () =>
        setView((before) => withLaterTyping(answer.view, before, sent, now)),
      );
    setFailure(answer.kind === "failure" ? { ...answer } : null);
    settle();
  }

  const request = useCallback<FormController["request"]>(
    async (data, intent) => {
      data.set(INTENT, serializeIntent(intent));
      return phase.current === "editing" ? callFromScript(action, data).catch(() => null) : null;
    },
    [action],
  );

  const ask = useCallback<FormController["ask"]>(
    async (name, verb = "ask") => {
      if (!element.current) return null;
      // A rule may read any row.
      const data = typedData(element.current, verb === "ask" ? name : undefined);
      const answer = await request(data, { verb, name });
      return answer?.kind === "field" ? answer.field : null;
    },
    [request],
  );

  const editView = useCallback<FormController["editView"]>((change) => {
    // The response to the request in flight would undo the edit.
    if (phase.current === "editing") setView(change);
  }, []);

  const editSection = useCallback<FormController["editSection"]>(
    (path, change) =>
      editView((before) => {
        const sections = mapSections(before.sections, (section) =>
          section.path === path ? change(section) : section,
        );
        const marked = sections.map((section) =>
          !section.unsaved && sectionsOf([section]).some(({ unsaved }) => unsaved)
            ? { ...section, unsaved: true }
            : section,
        );
        return { ...before, sections: marked };
      }),
    [editView],
  );

  const explainRemoval = useCallback<FormController["explainRemoval"]>(
    async (section, key) => {
      if (!element.current) return;
      const path = join(section, key);
      const answer = await request(typedData(element.current, path), { verb: "remove", section, key });
      if (answer?.kind !== "view") return;
      const rows = sectionsOf(answer.view.sections).flatMap(({ entries }) => entries);
      const { consequences } = rows.find((row) => row.path === path) ?? {};
      editSection(section, (shown) => ({
        ...shown,
        entries: shown.entries.map((row) => (row.path === path ? { ...row, consequences } : row)),
      }));
    },
    [request, editSection],
  );

  function catchUp(newer: FormView): void {
    if (!element.current || phase.current !== "editing") return;
    const now = new FormData(element.current);
    const { token, saved, notice, sections, errors } = view;
    const withNewMain = sections.map((section) =>
      section.main ? (newer.sections.find(({ name }) => name === section.name) ?? section) : section,
    );
    setView(
      unsaved.length > 0 || errors.length > 0 || problemsOf(sections).length > 0
        ? { ...view, sections: withNewMain }
        : withLaterTyping({ ...newer, token, saved, notice }, view, now, now),
    );
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    void send(event.currentTarget, event.nativeEvent.submitter);
  }

  // Once the page has been sent, a draft would replace what was typed here. It is offered at the next visit.
  const draft = view.token === initial.token && pending === null && !failure ? offer : undefined;
  return {
    view,
    failure,
    pending,
    isRestoring,
    draft,
    unsaved,
    element,
    post,
    onSubmit,
    request,
    ask,
    explainRemoval,
    catchUp,
    editView,
    editSection,
  };
}
