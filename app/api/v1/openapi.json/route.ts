import { openApiDocument } from "@/lib/engine/api/openapi";
import { tokenRoute } from "@/lib/web/token-route";

export const GET = tokenRoute(async (context) => Response.json(openApiDocument(context)));
