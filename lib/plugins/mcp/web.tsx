import type { WebPlugin } from "../../next/plugin";
import { HowToConnect } from "./how-to-connect";
import { mcpRoute } from "./route";

export const web: WebPlugin = {
  parts: { belowTokens: HowToConnect },
  routes: { mcp: { POST: mcpRoute } },
};
