import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { cookies } from "next/headers";
import { unstable_rethrow } from "next/navigation";
import type { Context } from "../engine/context";
import { unescapeUploadName } from "../engine/files/upload-name";
import { isQuestion } from "../engine/forms/read/intent";
import { uploadsIn } from "../engine/forms/read/submission";
import type { Outcome } from "../engine/forms/submit-form";
import type { FormView } from "../engine/forms/view";
import { fieldsOf } from "../engine/forms/view-fields";
import { listOf, type Message, msg, sentences, type Translatable } from "../engine/i18n/translatable";
import { Refusal } from "../engine/refusal";
import { withNextBasePath } from "../engine/urls";
import { logError } from "../logging/log";
import { type Answer, type Failure, SCRIPT_FIELD } from "./answer";
import { explainOutage } from "./explain-failure";
import { setEdited, setFlash } from "./flash";
import type { Flash } from "./flash-cookie";
import {
  cutToLimits,
  findExcess,
  type FormLimits,
  ONLY_THE_START,
  staffLimits,
  UNREADABLE_FORM,
} from "./form-limits";
import { keptFields } from "./kept-fields";
import { requestTranslator, translateForRequest } from "./language";
import { keepPosted } from "./posted";
import { redirectTo, refuseOtherSites } from "./request";
import { setStatus } from "./response-status";

const isScriptCall = new AsyncLocalStorage<boolean>();

/** Runs a form's server action for the signed-in user. Whatever goes wrong, what was typed comes back. */
export async function answerForm(
  currentContext: () => Promise<Context | null>,
  data: FormData,
  work: (context: Context) => Promise<Answer>,
  allowed: FormLimits = staffLimits(),
): Promise<Answer> {
  // A caller can send a server action any arguments.
  if (!(data instanceof FormData)) return refuseUnreadable();
  const isMarked = data.has(SCRIPT_FIELD);
  data.delete(SCRIPT_FIELD);
  return keepPosted("", await isScriptCall.run(isMarked, answerOrFail, currentContext, data, work, allowed));
}

async function refuseUnreadable(): Promise<Failure> {
  setStatus(400);
  return failure(new FormData(), UNREADABLE_FORM);
}

async function answerOrFail(
  ...[currentContext, data, work, allowed]: Required<Parameters<typeof answerForm>>
): Promise<Answer> {
  try {
    const excess = findExcess(data, allowed);
    if (excess) return await refuseExcess(data, excess);
    await refuseOtherSites();
    const context = await currentContext();
    if (context) return await work(context);
    return failure(data, msg("Your session has ended, so nothing was saved."), { signedOut: true });
  } catch (error) {
    unstable_rethrow(error);
    if (error instanceof Refusal) return failure(data, sentences(error.text, msg("Nothing was saved.")));
    logError("A save failed.", error);
    const cause = explainOutage(error) ?? msg("The server could not finish saving.");
    return failure(data, sentences(cause, msg("What you typed is still here: try again in a moment.")));
  }
}

/** Stays on the page, and shows the outcome. */
export async function stay(
  outcome: Pick<Outcome<unknown>, "status" | "intent" | "view">,
  adapt = (view: FormView): FormView | Promise<FormView> => view,
): Promise<Answer> {
  if (outcome.status === "saved") await invalidateBackForwardCache();
  const view = await adapt(await outcome.view());
  const { intent } = outcome;
  if (!isQuestion(intent) || intent.name === "") return { kind: "view", view };
  return { kind: "field", field: fieldsOf(view.sections).find(({ name }) => name === intent.name) ?? null };
}

/** Returns the response, and makes the list highlight this record. */
export async function highlighting(edited: string, answer: () => Promise<Answer>): Promise<Answer> {
  // A cookie set here would make Next render the page again, so a script sets it itself.
  if (!isFromScript()) await setEdited(edited);
  return { ...(await answer()), edited };
}

/** Goes to another page, which shows the message. */
export async function leave(url: string, message: Translatable, undo?: string): Promise<Answer> {
  return leaveWith(url, { message: await translateForRequest(message), undo });
}

export async function leaveWith(url: string, { message, undo, file }: Flash): Promise<Answer> {
  await invalidateBackForwardCache();
  // The client navigates by itself, since it must first confirm leaving text that was typed during the request.
  if (isFromScript()) return { kind: "leave", address: withNextBasePath(url), message, undo, file };
  await setFlash({ message: message, undo, file });
  return redirectTo(url);
}

/**
 * Back would bring the form out of the back/forward cache with the fingerprints from before its save, so undoing an
 * edit there would count as no edit. A browser drops such pages when a cookie changes. With JavaScript they are fetched anew.
 */
async function invalidateBackForwardCache(): Promise<void> {
  if (isFromScript()) return;
  (await cookies()).set("staple.saved", randomUUID(), { httpOnly: true, sameSite: "lax", maxAge: 60 * 60 });
}

export function isFromScript(): boolean {
  return isScriptCall.getStore() ?? false;
}

/** Without JavaScript the form is gone, so the page gets back as much of it as is within the limits. */
async function refuseExcess(data: FormData, excess: Message): Promise<Failure> {
  setStatus(413);
  if (isFromScript()) return failure(data, sentences(excess, msg("Nothing was saved.")));
  const { kept, isCut } = cutToLimits(data);
  return failure(kept, sentences(excess, msg("Nothing was saved."), isCut && ONLY_THE_START));
}

/** Says that nothing was saved, and keeps what was typed. */
export async function failure(
  data: FormData,
  text: Translatable,
  details?: Pick<Failure, "signedOut" | "mergedInto">,
): Promise<Failure> {
  const t = await requestTranslator();
  if (isFromScript()) return { kind: "failure", ...details, message: t.text(text) };
  // A page cannot put a file back into its input.
  const lost = uploadsIn(data).map(([, file]) => unescapeUploadName(file.name));
  const advice =
    lost.length > 0 && msg("Choose {files} again once you are back at the form.", { files: listOf(lost) });
  return { kind: "failure", ...details, message: t.text(sentences(text, advice)), kept: keptFields(data, t) };
}
