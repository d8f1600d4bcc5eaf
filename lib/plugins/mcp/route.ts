// POST /api/mcp. It finds the token's user, and only then loads the SDK.
import { withToken } from "../../auth/with-token";
import type { Context } from "../../engine/context";
import { inEnglish } from "../../engine/i18n/translate";
import type { Handler } from "../../next/plugin";
import { privateResponse } from "../../next/routes/private-response";
import { describeFailure } from "../../web/explain-failure";
import { TooLarge } from "../api/parse-json";
import { contextOfToken } from "../api/routes";

/** The history's name for a host's token, if `currentUser` gives it none. */
const UNNAMED_TOKEN = "MCP";

export const mcpRoute: Handler = (mount, request) =>
  privateResponse(
    async () => {
      // The host's `currentUser` could take any token, and find the user by their session's cookie.
      if (mount.currentUser && request.headers.get("cookie"))
        return refuse(401, "Send a token, and no cookies.");
      const context = await contextOfToken(mount, request.headers.get("authorization") ?? "");
      if (!context) return refuse(401, 'Send a personal token as "Authorization: Bearer <token>".');
      return (await import("./serve")).serve(asAssistant(context), request);
    },
    (error, status) => refuse(error instanceof TooLarge ? 413 : status, inEnglish(describeFailure(error))),
  );

function asAssistant(context: Context): Context {
  const { admin, user } = context;
  return { ...context, user: withToken(user, user.token ?? UNNAMED_TOKEN, admin.assistantRights ?? "read") };
}

function refuse(status: number, message: string): Response {
  const headers = status === 401 ? { "WWW-Authenticate": "Bearer" } : undefined;
  return Response.json({ jsonrpc: "2.0", error: { code: -32000, message }, id: null }, { status, headers });
}
