// The entry point "staple/plugins/mcp": a server of the Model Context Protocol, for a team's assistant.
import { checkAmong, checkOptions } from "../../engine/options/check-options";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { TOKEN_KINDS, type TokenKind } from "../../auth/with-token";
import { noteOutcome } from "./outcome";

export interface McpOptions {
  /** The most that an assistant may do, whatever its token allows. By default "write". */
  rights?: TokenKind;
}

declare module "../../engine/admin" {
  interface Admin {
    assistantRights?: TokenKind;
  }
}

export function mcpPlugin(options: McpOptions = {}): Plugin {
  const { rights = "write" } = options;
  withErrorContext("mcpPlugin", () => {
    checkOptions(options, { rights: "text" });
    checkAmong("rights", rights, [...TOKEN_KINDS]);
  });
  return {
    name: "mcp",
    needs: rights === "propose" ? ["api", "proposals"] : ["api"],
    setUp(admin) {
      admin.assistantRights = rights;
    },
    aroundSave: (context, _request, save) => noteOutcome(context, save),
    web: () => import("./web"),
  };
}
