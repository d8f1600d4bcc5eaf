import type { ReactNode } from "react";
import type { PageRequest } from "../../next/page-request";
import { publicOrigin } from "../../web/request";

export async function HowToConnect({ context, t }: PageRequest): Promise<ReactNode> {
  const { urls, assistantRights } = context.admin;
  const settings = [
    { label: t("URL"), value: `${await publicOrigin()}${urls.root}/api/mcp` },
    { label: t("Header|of a request"), value: "Authorization: Bearer staple_…" },
  ];
  return (
    <section aria-labelledby="assistant" className="card flex flex-col gap-3 p-5">
      <h2 id="assistant" className="font-semibold">
        {t("Connect an assistant")}
      </h2>
      <p className="text-muted">
        {t(
          "Make a token for it, and add an MCP server with these settings to your assistant. It sees what you see, and the history names its token.",
        )}{" "}
        {assistantRights === "read" && t("Assistants can only read here.")}
        {assistantRights === "propose" && t("Whatever an assistant changes here needs approval.")}
      </p>
      {settings.map(({ label, value }) => (
        <dl key={label} className="grid gap-x-4 sm:grid-cols-4">
          <dt className="text-muted">{label}</dt>
          <dd className="wrap-anywhere sm:col-span-3">
            <code dir="ltr" translate="no" className="select-all">
              {value}
            </code>
          </dd>
        </dl>
      ))}
    </section>
  );
}
