import { type ReactNode, useMemo } from "react";
import { arrangeSections } from "../../../../components/form/arrange-sections";
import { forReading } from "../../../../components/form/for-reading";
import { FormContext, type FormServices } from "../../../../components/form/form-context";
import type { Panel } from "../../../../components/form/panel";
import { SectionCard } from "../../../../components/form/section-card";
import { SHARED_COMPONENTS } from "../../../../components/form/shared-components";
import { SectionsContext } from "../../../../components/form/sections-context";
import { Tabs } from "../../../../components/form/tabs";
import type { OpenTab } from "../../../../components/form/use-open-tab";
import { useTranslator } from "../../../../components/shell/translations";
import type { FormView, SectionView } from "../../../engine/forms/view";

interface Props {
  view: FormView;
  here: string;
  tab: OpenTab;
  panels: Panel[];
  label: string;
  editHref: (section: string, tab?: string) => string;
}

/** With no input on the page, nothing calls these. */
const NO_FORM = {
  ask: () => Promise.resolve(null),
  editSection: () => undefined,
  explainRemoval: () => Promise.resolve(),
} satisfies Partial<FormServices>;

export function ReadingCards({ view, here, tab, panels, label, editHref }: Props): ReactNode {
  const t = useTranslator();
  const sections = useMemo(() => view.sections.flatMap(cardFor), [view]);
  const services = useMemo(
    () => ({ ...SHARED_COMPONENTS, ...NO_FORM, title: view.title, here }),
    [view, here],
  );

  const renderSection = (section: SectionView): ReactNode => (
    <SectionCard key={section.name} section={section} status="idle">
      {section.mayEdit && (
        <a
          href={editHref(section.name, section.tab?.key)}
          aria-label={t("Edit {section}", { section: section.label })}
          data-empty={(section.entries.length === 0 && !section.hasContent) || undefined}
          className="button button-quiet section-button"
        >
          {t("Edit")}
        </a>
      )}
    </SectionCard>
  );
  const renderCards = (cards: ReactNode): ReactNode => (
    <div data-reading className="form">
      <SectionsContext value={{ sections, render: renderSection }}>
        <FormContext value={services}>{cards}</FormContext>
      </SectionsContext>
    </div>
  );
  if (![...sections, ...panels].some((each) => each.tab))
    return renderCards(arrangeSections(sections, renderSection));
  return (
    <Tabs {...{ sections, panels, label, tab, renderSection }} unsaved={[]}>
      {renderCards}
    </Tabs>
  );
}

/** An empty section stays if the user could fill it in. */
function cardFor(section: SectionView): SectionView[] {
  if (section.dormant) return [];
  const [filled] = forReading([section]);
  if (filled) return [filled];
  // One that adds a note or a reply shows none of those, so "None." would mislead.
  if (!section.mayEdit || section.adds) return [];
  return [{ ...section, layout: "fields", entries: [], rows: undefined, help: undefined, folded: undefined }];
}
