import * as lucide from "lucide";
import type { ReactNode } from "react";
import { useTranslator } from "../../../../components/shell/translations";
import { createIcon } from "../../../../components/ui/create-icon";
import { Dropdown } from "../../../../components/ui/dropdown";
import { Plus } from "../../../../components/ui/icons";
import type { Choice } from "../../../engine/fields/kind";
import { withReturnUrl } from "../../../engine/return-url";
import type { RelatedView } from "../lists/view";

const Link2 = createIcon(lucide.Link2);

interface Props {
  view: RelatedView;
  exports: Choice[];
  returnUrl: string;
  attachHref: string;
}

export function ListButtons({ view, exports, returnUrl, attachHref }: Props): ReactNode {
  const t = useTranslator();
  const { list, query, newHref } = view;
  return (
    <div className="related-buttons">
      {list.rows.length > 0 && (
        <Dropdown label={t("More")} align="end" className="button button-quiet">
          <a href={`${list.path}?${query}`} className="option">
            {t("Open as a list")}
          </a>
          {exports.map(({ value, label }) => (
            <a key={value} href={value} download className="option">
              {t("{label}: {text}", { label: t("Export"), text: label })}
            </a>
          ))}
        </Dropdown>
      )}
      {view.mayAttach && (
        <a href={attachHref} className="button">
          <Link2 className="text-muted" /> {t("Attach")}
        </a>
      )}
      {newHref && (
        <a href={withReturnUrl(newHref, returnUrl)} className="button">
          <Plus className="text-muted" /> {t("New {noun}", { noun: list.noun })}
        </a>
      )}
    </div>
  );
}
