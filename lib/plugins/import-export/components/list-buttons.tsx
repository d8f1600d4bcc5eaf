import type { ReactNode } from "react";
import { Dropdown } from "../../../../components/lazy";
import { may } from "../../../engine/access/rules";
import { asLabel } from "../../../engine/i18n/translatable";
import { writeListState } from "../../../engine/lists/list-state";
import { withQuery } from "../../../engine/lists/list-url";
import { withReturnUrl } from "../../../engine/return-url";
import type { ListRequest } from "../../../next/plugin";
import { FORMATS, READABLE } from "../export";

export function listButtons({ context, resource, state, returnUrl, t }: ListRequest): ReactNode {
  const exported = writeListState({ ...state, cursor: null });
  const links = (formats: (keyof typeof FORMATS)[], more: string[][] = []): ReactNode =>
    formats.map((format) => (
      <a
        key={format}
        href={withQuery(
          `${resource.path}/export`,
          new URLSearchParams([["format", format], ...exported, ...more]),
        )}
        download
        className="option"
      >
        {more.length > 0
          ? t("{format}, as shown", { format: asLabel(FORMATS[format].label) })
          : t.text(FORMATS[format].label)}
      </a>
    ));
  return (
    <>
      <Dropdown label={t("Export")} align="end">
        <p className="text-muted px-2 py-1 text-xs">{t("For people: what the list shows")}</p>
        {links(["xlsx", "csv"], [[READABLE, "true"]])}
        <p className="text-muted mt-1 border-t px-2 pt-2 pb-1 text-xs">
          {t("For programs and for importing")}
        </p>
        {links(["csv", "xlsx", "json"])}
      </Dropdown>
      {may(context, resource.model, "create") && (
        <a className="button" href={withReturnUrl(`${resource.path}/import`, returnUrl)}>
          {t("Import")}
        </a>
      )}
    </>
  );
}
