// The page and the action of a form for visitors.
import type { ReactNode } from "react";
import { Rescue } from "../../../../components/lazy";
import { Logo } from "../../../../components/shell/logo";
import { EmptyState } from "../../../../components/ui/empty-state";
import { CircleCheck, Lock } from "../../../../components/ui/icons";
import { Notice } from "../../../../components/ui/notice";
import { escapeHtml } from "../../../engine/fields/markdown";
import type { FormView } from "../../../engine/forms/view";
import type { Translator } from "../../../engine/i18n/translate";
import { NotFound } from "../../../engine/refusal";
import { contextIfAny, type Mount } from "../../../next/mount";
import { failurePage } from "../../../next/pages/guard-page";
import { Provider } from "../../../next/pages/layout";
import { fileResponse } from "../../../next/routes/file-response";
import { privateResponse } from "../../../next/routes/private-response";
import { KEY_FIELD, type Answer, type FormAction } from "../../../web/answer";
import { answerForm, leave, stay } from "../../../web/answer-form";
import { explainFailure } from "../../../web/explain-failure";
import { readFlash } from "../../../web/flash";
import { publicLimits } from "../../../web/form-limits";
import { requestLanguage, requestTranslator } from "../../../web/language";
import { queryOf, type RouteProps, textIn } from "../../../web/page-props";
import { clientIp, isAfterPost, requestAddress } from "../../../web/request";
import { setStatus } from "../../../web/response-status";
import { ConversationPart } from "../../conversations/components/lazy";
import { SECTION } from "../../conversations/conversation";
import type { Post, Timeline } from "../../conversations/types";
import { viewConversation } from "../../conversations/view";
import { uploadIdsIn } from "../../storage/values";
import { PublicForm as PublicFormBody } from "../components/lazy";
import type { PublicForm } from "../public-form";
import {
  openVisit,
  readVisitorsFile,
  requireOpen,
  submitPublicForm,
  viewPublicForm,
  type Visit,
} from "../submit-public-form";

/** Someone who is signed in is a visitor here too, and keeps only their language. */
async function contextOfVisitor(mount: Mount, form: PublicForm, token: string): Promise<Visit> {
  requireOpen(form);
  const db = await mount.openDatabase();
  await contextIfAny(mount);
  return openVisit({ admin: mount.admin, db }, form, await requestLanguage(), token);
}

/** The page's URL without anything but its token. */
async function pageUrl(token: string): Promise<string> {
  return (await requestAddress()).replace(/\?.*/, "") + (token && `?${new URLSearchParams({ token })}`);
}

/**
 * A visitor has no session, so their links take the page's token. Files come from a route below the page, and the
 * rest of a conversation from the page itself.
 */
function visitorLinks(url: string): {
  forView(view: FormView): FormView;
  forTimeline(timeline: Timeline): Timeline;
} {
  const onThisPage = (query?: string): string | undefined => query && `${url}&${query.slice(1)}`;
  const fileUrl = (id: string): string => `${url.replace("?", "/file?")}&id=${id}`;
  const forPicture = (start: string): string => {
    const [id] = uploadIdsIn(start);
    return id ? `<img src="${escapeHtml(fileUrl(id))}"` : start;
  };
  const forPost = (post: Post): Post => ({
    ...post,
    // Cleaning escapes each "<" of a text and each quote in an attribute, so this matches only pictures.
    html: post.html?.replace(/<img src="[^"]*"/g, forPicture),
    whole: onThisPage(post.whole),
    files: post.files.map((file) => ({ ...file, href: fileUrl(file.value) })),
  });
  const forTimeline = (timeline: Timeline): Timeline => ({
    ...timeline,
    earlier: onThisPage(timeline.earlier),
    events: timeline.events.map((event) => ("files" in event ? forPost(event) : event)),
  });
  const forView = (view: FormView): FormView => ({
    ...view,
    sections: view.sections.map(({ timeline, thread, ...section }) => ({
      ...section,
      timeline: timeline && forTimeline(timeline),
      thread: thread && { ...thread, earlier: onThisPage(thread.earlier), posts: thread.posts.map(forPost) },
    })),
  });
  return { forView, forTimeline };
}

export function answerPublicForm(mount: Mount, form: PublicForm, data: FormData): Promise<Answer> {
  const tokenOf = (): string => (form.find ? textIn(data, KEY_FIELD) : "");
  return answerForm(
    () => contextOfVisitor(mount, form, tokenOf()),
    data,
    async (context) => {
      const outcome = await submitPublicForm(context, form, data, await clientIp());
      const token = tokenOf();
      const url = await pageUrl(token);
      if (outcome.status !== "sent") return stay(outcome, visitorLinks(url).forView);
      return leave(token ? url : `${url}?sent`, outcome.message);
    },
    publicLimits(form.form),
  );
}

export function publicFileRoute(mount: Mount, form: PublicForm): (request: Request) => Promise<Response> {
  return (request) =>
    privateResponse(
      async () => {
        const query = new URL(request.url).searchParams;
        const context = await contextOfVisitor(mount, form, query.get("token") ?? "");
        return fileResponse(await readVisitorsFile(context, query.get("id") ?? ""));
      },
      async (error, status) => new Response(await explainFailure(error), { status }),
    );
}

export async function renderPublicForm(
  mount: Mount,
  form: PublicForm,
  action: FormAction,
  props: RouteProps,
): Promise<ReactNode> {
  const query = await queryOf(props);
  const token = (form.find && query.get("token")) || "";
  const url = await pageUrl(token);
  const rendering =
    token && query.has(SECTION)
      ? conversationPage(mount, form, { url, token }, query)
      : formPage(mount, form, { action, url, token }, !form.find && query.has("sent"));
  const page = await rendering.catch(async (error: unknown) =>
    // After a post, the action's answer holds what was typed.
    form.open() && (await isAfterPost()) ? (
      <Rescue action={action} url={url} isUnavailable />
    ) : (
      visitorsFailurePage(error, mount, await requestTranslator())
    ),
  );
  return (
    <Provider mount={mount} parts={["form"]} className="staple-frame">
      <main
        className={`mx-auto flex min-h-dvh ${form.find ? "max-w-2xl" : "max-w-xl"} flex-col gap-4 px-4 pt-10`}
      >
        {page}
      </main>
    </Provider>
  );
}

/** A visitor has no use for a link to the dashboard. */
function visitorsFailurePage(error: unknown, mount: Mount, t: Translator): ReactNode {
  if (!(error instanceof NotFound)) return failurePage(error, mount.admin.urls.home, t);
  setStatus(404);
  return (
    <EmptyState icon={<Lock />} level={1} title={t("Nothing here")}>
      <p>{t.text(error.text)}</p>
    </EmptyState>
  );
}

async function formPage(
  mount: Mount,
  form: PublicForm,
  target: { action: FormAction; url: string; token: string },
  isSent: boolean,
): Promise<ReactNode> {
  const context = await contextOfVisitor(mount, form, target.token);
  const t = await requestTranslator();
  const view = await viewPublicForm(context, form);
  const { message } = await readFlash();
  return (
    <>
      <Heading title={view.title} />
      {isSent ? (
        <div className="card">
          <EmptyState icon={<CircleCheck />} title={t("Thank you. It has been sent.")}>
            <p role="status">{message}</p>
            <a href={target.url || "?"} className="button">
              {t("Send another")}
            </a>
          </EmptyState>
        </div>
      ) : (
        <>
          {form.help && <p className="text-muted">{t.text(form.help)}</p>}
          {form.find && message && <Notice tone="success">{message}</Notice>}
          <PublicFormBody initial={visitorLinks(target.url).forView(view)} {...target} />
        </>
      )}
    </>
  );
}

async function conversationPage(
  mount: Mount,
  form: PublicForm,
  { url, token }: { url: string; token: string },
  query: URLSearchParams,
): Promise<ReactNode> {
  const context = await contextOfVisitor(mount, form, token);
  const { title, timeline } = await viewConversation(context, form.form, context.key ?? "", query);
  return (
    <>
      <Heading title={context.title ?? title} />
      <ConversationPart timeline={visitorLinks(url).forTimeline(timeline)} latest={url} />
    </>
  );
}

function Heading({ title }: { title: string }): ReactNode {
  return (
    <div className="flex items-center gap-3">
      <Logo className="size-9" />
      <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
    </div>
  );
}
