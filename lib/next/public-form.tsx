// The page and the action of a form for visitors.
import type { ReactNode } from "react";
import { PublicForm as PublicFormBody, Rescue } from "../../components/lazy";
import { Logo } from "../../components/shell/logo";
import { EmptyState } from "../../components/ui/empty-state";
import { CircleCheck } from "../../components/ui/icons";
import type { AdminContext } from "../engine/admin";
import type { PublicForm } from "../engine/visitors/public-form";
import {
  requireOpen,
  submitPublicForm,
  viewPublicForm,
  visitorContext,
} from "../engine/visitors/submit-public-form";
import type { Answer, FormAction } from "../web/answer";
import { answerForm, leave, stay } from "../web/answer-form";
import { readFlash } from "../web/flash";
import { requestLanguage, requestTranslator } from "../web/language";
import { clientAddress, isAfterPost, requestAddress } from "../web/request";
import { contextIfAny, type Mount } from "./mount";
import { failurePage } from "./pages/guard-page";
import { Provider } from "./pages/layout";

/** Someone who is signed in is a visitor here too, and keeps only their language. */
async function contextOfVisitor(mount: Mount, form: PublicForm): Promise<AdminContext> {
  requireOpen(form);
  const db = await mount.openDatabase();
  await contextIfAny(mount);
  return visitorContext({ admin: mount.admin, db }, form, await requestLanguage());
}

export function answerPublicForm(mount: Mount, form: PublicForm, data: FormData): Promise<Answer> {
  return answerForm(
    () => contextOfVisitor(mount, form),
    data,
    async (context) => {
      const outcome = await submitPublicForm(context, form, data, await clientAddress());
      if (outcome.status !== "sent") return stay(outcome);
      return leave(`${(await requestAddress()).replace(/\?.*/, "")}?sent`, outcome.message);
    },
  );
}

export async function renderPublicForm(
  mount: Mount,
  form: PublicForm,
  action: FormAction,
  isSent: boolean,
): Promise<ReactNode> {
  const address = (await requestAddress()).replace(/\?.*/, "");
  const page = await pageOf(mount, form, { action, address }, isSent).catch(async (error: unknown) =>
    // After a post, the action's answer holds what was typed.
    form.open() && (await isAfterPost()) ? (
      <Rescue action={action} address={address} isUnavailable />
    ) : (
      failurePage(error, mount.admin.urls.home, await requestTranslator())
    ),
  );
  return (
    <Provider mount={mount} parts={["form"]} className="staple-frame">
      <main className="mx-auto flex min-h-dvh max-w-xl flex-col gap-4 px-4 pt-10">{page}</main>
    </Provider>
  );
}

async function pageOf(
  mount: Mount,
  form: PublicForm,
  target: { action: FormAction; address: string },
  isSent: boolean,
): Promise<ReactNode> {
  const context = await contextOfVisitor(mount, form);
  const t = await requestTranslator();
  return (
    <>
      <div className="flex items-center gap-3">
        <Logo className="size-9" />
        <h1 className="text-xl font-semibold tracking-tight">{t.text(form.title)}</h1>
      </div>
      {isSent ? (
        <div className="card">
          <EmptyState icon={<CircleCheck />} title={t("Thank you. It has been sent.")}>
            <p role="status">{(await readFlash()).message}</p>
            <a href={target.address || "?"} className="button">
              {t("Send another")}
            </a>
          </EmptyState>
        </div>
      ) : (
        <>
          {form.help && <p className="text-muted">{t.text(form.help)}</p>}
          <PublicFormBody initial={await viewPublicForm(context, form)} {...target} />
        </>
      )}
    </>
  );
}
