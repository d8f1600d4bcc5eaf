import contentDisposition from "content-disposition";
import { readFile } from "@/lib/engine/files/stored-files";
import { sessionRoute } from "@/lib/web/session-route";

export const GET = sessionRoute<"id">(async (context, query, { id }) => {
  const { name, type, content } = await readFile(context, id, query.has("thumbnail"));
  // Only an image that Staple itself wrote is shown in place. Nothing is ever run as a page.
  const disposition = contentDisposition(name, { type: type.startsWith("image/") ? "inline" : "attachment" });
  return new Response(content, {
    headers: {
      "Content-Type": type,
      "Content-Disposition": disposition,
      "Content-Security-Policy": "default-src 'none'; sandbox",
      "X-Content-Type-Options": "nosniff",
    },
  });
});
