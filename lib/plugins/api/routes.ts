// The JSON API. A request must have an Authorization header, so no other site can borrow a browser's session.
import type { Context } from "../../engine/context";
import { inEnglish, withoutLanguage } from "../../engine/i18n/translate";
import { limits } from "../../engine/limits";
import { Moved } from "../../engine/records/by-key-or-lookup";
import { Forbidden, Refusal } from "../../engine/refusal";
import { type Mount, requireResource } from "../../next/mount";
import type { Handler } from "../../next/plugin";
import { fileResponse } from "../../next/routes/file-response";
import { privateResponse } from "../../next/routes/private-response";
import { describeFailure } from "../../web/explain-failure";
import { overSize } from "../../web/form-limits";
import { readProposal } from "../proposals/describe";
import { previewChange } from "../preview/preview-change";
import { PreconditionFailed } from "./etag";
import { openApiDocument } from "./openapi";
import {
  apiPath,
  DeleteBlocked,
  InvalidBody,
  listRecords,
  type ProposedAnswer,
  readWithEtag,
  removeRecord,
  writeRecord,
  type WriteRequest,
} from "./operations";
import { parseJson, TooLarge } from "./parse-json";
import { runRecordAction } from "./run-action";
import { userOfToken } from "./tokens";

function tokenRoute(
  handle: (context: Context, request: Request, params: string[]) => Promise<Response>,
): Handler {
  return (mount, request, params) =>
    privateResponse(async () => {
      const context = await contextOfToken(mount, request.headers.get("authorization") ?? "");
      if (context?.user.readOnly && !["GET", "HEAD"].includes(request.method))
        throw new Forbidden("This token may only read.");
      if (context) return answerOrPreview(context, request, (given) => handle(given, request, params));
      const error = 'Send a personal token as "Authorization: Bearer <token>".';
      return Response.json({ error }, { status: 401, headers: { "WWW-Authenticate": "Bearer" } });
    }, answerFailure);
}

async function answerOrPreview(
  outer: Context,
  request: Request,
  answer: (context: Context) => Promise<Response>,
): Promise<Response> {
  const context = { ...outer, isProgram: true };
  const page = queryOf(request).get("_preview");
  if (page === null || ["GET", "HEAD"].includes(request.method)) return answer(context);
  return Response.json({ preview: await previewChange(context, answer, { page }) });
}

/** Staple's tokens would outlive a user whom the host has removed, so a host that signs users in checks the header. */
export async function contextOfToken(mount: Mount, authorization: string): Promise<Context | null> {
  const token = /^Bearer (\S+)$/i.exec(authorization)?.[1];
  if (!token) return null;
  if (mount.currentUser) {
    const context = await mount.currentContext("api");
    return context && { ...context, user: withoutLanguage(context.user) };
  }
  const db = await mount.openDatabase();
  const user = await userOfToken(db, token);
  return user && mount.contextOf(db, user);
}

function answerFailure(error: unknown, status: number): Response {
  if (error instanceof PreconditionFailed) return Response.json({ error: error.message }, { status: 412 });
  if (error instanceof DeleteBlocked)
    return Response.json({ error: error.message, blockers: error.blockers }, { status });
  if (error instanceof InvalidBody)
    return Response.json({ error: error.message, errors: error.errors }, { status: 422 });
  const message = inEnglish(describeFailure(error));
  return Response.json({ error: message }, { status: error instanceof TooLarge ? 413 : status });
}

const queryOf = ({ url }: Request): URLSearchParams => new URL(url).searchParams;

async function parseRequest(request: Request, whenEmpty?: object): Promise<WriteRequest> {
  const text = await readText(request);
  const json = (text === "" && whenEmpty) || parseJson(text);
  return { json, query: queryOf(request), idempotencyKey: request.headers.get("idempotency-key") };
}

async function readText({ body, headers }: Request): Promise<string> {
  function checkSize(bytes: number): void {
    if (bytes > limits.textBytes) throw new TooLarge(overSize(limits.textBytes));
  }
  checkSize(Number(headers.get("content-length")));
  let size = 0;
  const limited = new TransformStream<Uint8Array>({
    transform(chunk, controller) {
      checkSize((size += chunk.length));
      controller.enqueue(chunk);
    },
  });
  return new Response(body?.pipeThrough(limited)).text().catch((error: unknown) => {
    throw error instanceof TooLarge ? error : new Refusal("The body did not arrive whole.");
  });
}

export const describe = tokenRoute(async (context) => Response.json(openApiDocument(context)));

export const list = tokenRoute(async (context, request, [name = ""]) =>
  Response.json(await listRecords(context, requireResource(context.admin, name), queryOf(request))),
);

const etagHeader = (etag?: string): Record<string, string> => (etag ? { ETag: etag } : {});

function accepted({ admin }: Context, answer: ProposedAnswer): Response {
  const Location = `${admin.urls.root}/api/v1/_proposals/${answer.proposal.id}`;
  return Response.json(answer, { status: 202, headers: { Location } });
}

export const create = tokenRoute(async (context, request, [name = ""]) => {
  const resource = requireResource(context.admin, name);
  const write = await parseRequest(request);
  const answer = await writeRecord(context, resource, { ...write, key: null });
  if ("proposal" in answer) return accepted(context, answer);
  const { key, data, etag } = answer;
  const headers = { Location: `${apiPath(context.admin, resource)}/${key}`, ...etagHeader(etag) };
  return Response.json({ data }, { status: 201, headers });
});

export const read = tokenRoute(async (context, request, [name = "", id = ""]) => {
  const resource = requireResource(context.admin, name);
  try {
    const { data, etag } = await readWithEtag(context, resource, id, queryOf(request));
    return Response.json({ data }, { headers: etagHeader(etag) });
  } catch (error) {
    if (!(error instanceof Moved)) throw error;
    const Location = `${apiPath(context.admin, resource)}/${error.key}${new URL(request.url).search}`;
    return Response.json({ error: error.message }, { status: 307, headers: { Location } });
  }
});

export const act = tokenRoute(async (context, request, [name = "", id = "", action = ""]) => {
  const resource = requireResource(context.admin, name);
  const write = await parseRequest(request, {});
  const answer = await runRecordAction(context, resource, { ...write, key: id, name: action });
  if ("proposal" in answer) return accepted(context, answer);
  return "file" in answer ? fileResponse(answer.file) : Response.json(answer);
});

export const update = tokenRoute(async (context, request, [name = "", id = ""]) => {
  const resource = requireResource(context.admin, name);
  const write = { key: id, ifMatch: request.headers.get("if-match"), ...(await parseRequest(request)) };
  const answer = await writeRecord(context, resource, write);
  if ("proposal" in answer) return accepted(context, answer);
  return Response.json({ data: answer.data }, { headers: etagHeader(answer.etag) });
});

export const remove = tokenRoute(async (context, { headers }, [name = "", id = ""]) => {
  const answer = await removeRecord(
    context,
    requireResource(context.admin, name),
    id,
    headers.get("if-match"),
  );
  return "proposal" in answer ? accepted(context, answer) : Response.json(answer);
});

export const proposal = tokenRoute(async (context, _request, [id]) =>
  Response.json({ data: await readProposal(context, Number(id)) }),
);
