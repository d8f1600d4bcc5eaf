import { readRecord, writeRecord } from "@/lib/engine/api/operations";
import { deleteRecord } from "@/lib/engine/writes/delete-record";
import { requireResource } from "@/lib/web/request-context";
import { tokenRoute, writeRequest } from "@/lib/web/token-route";

type Segments = "resource" | "id";

export const GET = tokenRoute<Segments>(async (context, request, { resource, id }) =>
  Response.json({
    data: await readRecord(context, requireResource(resource), id, new URL(request.url).searchParams),
  }),
);

export const PATCH = tokenRoute<Segments>(async (context, request, { resource, id }) => {
  const { data } = await writeRecord(context, requireResource(resource), {
    key: id,
    ...(await writeRequest(request)),
  });
  return Response.json({ data });
});

export const DELETE = tokenRoute<Segments>(async (context, _request, { resource, id }) =>
  Response.json({ message: (await deleteRecord(context, requireResource(resource), id)).message }),
);
