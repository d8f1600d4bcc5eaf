import { Readable } from "node:stream";
import contentDisposition from "content-disposition";
import { exportList } from "@/lib/engine/transfer/export";
import { requireResource } from "@/lib/web/request-context";
import { sessionRoute } from "@/lib/web/session-route";

export const GET = sessionRoute<"resource">(async (context, query, params) => {
  const resource = requireResource(params.resource);
  const format = query.get("format") ?? "csv";
  const { type, content } = await exportList(context, resource, query, format);
  // Readable.toWeb would read far ahead of a slow client.
  const bytes = Readable.from(content, { objectMode: false })[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await bytes.next();
      if (done) controller.close();
      else controller.enqueue(value as Uint8Array);
    },
    cancel: async () => void (await bytes.return?.()),
  });
  return new Response(body, {
    headers: {
      "Content-Type": type,
      "Content-Disposition": contentDisposition(`${resource.name}.${format}`),
    },
  });
});
