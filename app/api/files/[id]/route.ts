import contentDisposition from "content-disposition";
import { Refusal } from "@/lib/engine";
import { readFile } from "@/lib/engine/files/stored-files";
import type { RouteProps } from "@/lib/web/page-props";
import { currentContext } from "@/lib/web/request-context";

export async function GET(request: Request, { params }: Pick<RouteProps<"id">, "params">): Promise<Response> {
  const context = await currentContext();
  if (!context) return new Response("Sign in to open this file.", { status: 401 });
  try {
    const asThumbnail = new URL(request.url).searchParams.has("thumbnail");
    const { name, type, content } = await readFile(context, (await params).id, asThumbnail);
    // Only an image that Staple itself wrote is shown in place. Nothing is ever run as a page.
    const disposition = contentDisposition(name, {
      type: type.startsWith("image/") ? "inline" : "attachment",
    });
    return new Response(content, {
      headers: {
        "Content-Type": type,
        "Content-Disposition": disposition,
        "Content-Security-Policy": "default-src 'none'; sandbox",
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "private, no-store",
      },
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new Response("There is no such file.", { status: 404 });
  }
}
