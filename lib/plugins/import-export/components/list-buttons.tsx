import type { ReactNode } from "react";
import { Dropdown } from "../../../../components/lazy";
import { may } from "../../../engine/access/rules";
import { listFor } from "../../../engine/lists/list-for-user";
import { readListState, writeListState } from "../../../engine/lists/list-state";
import { withQuery } from "../../../engine/lists/list-url";
import { withReturnUrl } from "../../../engine/return-url";
import type { ResourceRequest } from "../../../next/page-request";
import { FORMATS } from "../export";

export function listButtons({ context, resource, query, returnUrl, t }: ResourceRequest): ReactNode {
  const exported = writeListState({
    ...readListState(listFor(context, resource), query).state,
    cursor: null,
  });
  const exportUrl = (format: string): string =>
    withQuery(`${resource.path}/export`, new URLSearchParams([["format", format], ...exported]));
  return (
    <>
      <Dropdown label={t("Export")} align="end" narrow>
        {Object.entries(FORMATS).map(([format, { label }]) => (
          <a key={format} href={exportUrl(format)} download className="option">
            {t.text(label)}
          </a>
        ))}
      </Dropdown>
      {may(context, resource.model, "create") && (
        <a className="button" href={withReturnUrl(`${resource.path}/import`, returnUrl)}>
          {t("Import")}
        </a>
      )}
    </>
  );
}
