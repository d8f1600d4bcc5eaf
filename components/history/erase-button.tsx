import type { ReactNode } from "react";
import type { Translator } from "../../lib/engine/i18n/translate";
import { Dropdown } from "../lazy";

/** Asks once more before it submits its form. */
export function EraseButton({ t }: { t: Translator }): ReactNode {
  return (
    <Dropdown label={t("Erase")} align="end" className="button button-quiet">
      <div className="flex flex-col gap-3 p-2">
        <p>{t("The record, its history and its files will be gone. This cannot be undone.")}</p>
        <button name="erase" className="button button-danger">
          {t("Erase for good")}
        </button>
      </div>
    </Dropdown>
  );
}
