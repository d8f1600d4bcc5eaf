import contentDisposition from "content-disposition";
import { NotFound } from "@/lib/engine/refusal";
import { FORMATS } from "@/lib/engine/transfer/export";
import { fileOfJob, findJob } from "@/lib/engine/transfer/import-jobs";
import { refusedRowsCsv } from "@/lib/engine/transfer/refused-rows";
import { requireResource } from "@/lib/web/request-context";
import { sessionRoute } from "@/lib/web/session-route";

export const GET = sessionRoute<"resource">(async (context, query, { resource }) => {
  const job = await findJob(context, requireResource(resource), query.get("job") ?? "");
  if (!job.report || "failure" in job.report) throw new NotFound("That import has refused no rows.");
  const csv = await refusedRowsCsv(await fileOfJob(context, job), job.plan.encoding, job.report);
  return new Response(csv, {
    headers: { "Content-Type": FORMATS.csv.type, "Content-Disposition": contentDisposition("refused.csv") },
  });
});
