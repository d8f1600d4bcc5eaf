import contentDisposition from "content-disposition";
import type { StoredFile } from "../../engine/files/stored-files";

export function fileResponse({ name, type, content }: StoredFile): Response {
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
}
