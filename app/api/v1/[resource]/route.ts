import { apiPath, listRecords, writeRecord } from "@/lib/engine/api/operations";
import { requireResource } from "@/lib/web/request-context";
import { tokenRoute, writeRequest } from "@/lib/web/token-route";

export const GET = tokenRoute<"resource">(async (context, request, { resource }) =>
  Response.json(await listRecords(context, requireResource(resource), new URL(request.url).searchParams)),
);

export const POST = tokenRoute<"resource">(async (context, request, params) => {
  const resource = requireResource(params.resource);
  const { key, data } = await writeRecord(context, resource, { key: null, ...(await writeRequest(request)) });
  return Response.json({ data }, { status: 201, headers: { Location: `${apiPath(resource)}/${key}` } });
});
