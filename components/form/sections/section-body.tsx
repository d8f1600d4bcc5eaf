import { type ComponentType, memo, type ReactNode } from "react";
import type { FieldView, SectionView } from "../../../lib/engine/forms/view";
import { fieldsOf, sectionId } from "../../../lib/engine/forms/view-fields";
import { useSettings } from "../../shell/settings";
import { useTranslator } from "../../shell/translations";
import { Notice } from "../../ui/notice";
import { FieldGrid } from "../field-grid";
import { Fold } from "../fold";
import { NestedSections } from "./below-field";
import { PickOrCreate } from "./pick-or-create";
import { PluginPart } from "./plugin-part";
import { Rows } from "./rows";
import { Summary } from "./summary";

function Fields({ section }: { section: SectionView }): ReactNode {
  const t = useTranslator();
  const { entries, hasContent, folded, below } = section;
  if (entries.length === 0) return !hasContent && <p className="text-muted">{t("None.")}</p>;
  const fields = entries.flatMap((entry) => entry.fields);
  const more = fields.filter(({ name }) => folded !== true && folded?.includes(name));
  const nested = entries.flatMap(({ sections = [] }) => sections);
  const belowMore = nested.filter(({ belowField }) =>
    more.some(({ name }) => name.endsWith(`.${belowField}`)),
  );
  return (
    <NestedSections value={nested}>
      <FieldGrid fields={fields.filter((field) => !more.includes(field))} />
      {more.length > 0 && (
        <Fold label={t("More")} isNeeded={[...more, ...fieldsOf(belowMore)].some(isChangedOrInvalid)}>
          <FieldGrid fields={more} />
        </Fold>
      )}
      <PluginPart name={below} section={section} />
      {nested.map(renderNested)}
    </NestedSections>
  );
}

function isChangedOrInvalid({ touched, error }: FieldView): boolean {
  return Boolean(touched ?? error);
}

function renderNested(section: SectionView): ReactNode {
  if (section.belowField) return null;
  return (
    <fieldset key={section.name} id={sectionId(section)} className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 font-medium">{section.label}</legend>
      <SectionBody section={section} />
    </fieldset>
  );
}

export interface LayoutProps {
  section: SectionView;
  renderNested: (section: SectionView) => ReactNode;
}

const LAYOUTS: Record<string, ComponentType<LayoutProps> | undefined> = {
  "pick-or-create": PickOrCreate,
  rows: Rows,
  heading: () => null,
};

export const SectionBody = memo(function SectionBody({ section }: { section: SectionView }): ReactNode {
  const t = useTranslator();
  const Layout = useSettings().sections[section.layout] ?? LAYOUTS[section.layout] ?? Fields;
  const inputs = <Layout section={section} renderNested={renderNested} />;
  const notice = section.sends?.notice;
  return (
    <>
      {section.errors.map((error) => (
        <p key={error} data-tone="danger" className="rounded-md px-3 py-2">
          {error}
        </p>
      ))}
      {notice && <Notice tone="warning">{notice}</Notice>}
      {section.summary && <Summary summary={section.summary} />}
      <PluginPart name={section.above} section={section} />
      {!section.summary
        ? inputs
        : fieldsOf([section]).some(({ seen }) => seen) && (
            <Fold label={t("Choose another")} isNeeded={fieldsOf([section]).some(isChangedOrInvalid)}>
              <div className="flex flex-col gap-4">{inputs}</div>
            </Fold>
          )}
    </>
  );
});
