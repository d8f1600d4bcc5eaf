import { type ComponentType, memo, type ReactNode } from "react";
import type { SectionView } from "../../../lib/engine/forms/view";
import { sectionId } from "../../../lib/engine/forms/view-fields";
import { useTranslator } from "../../shell/translations";
import { FieldGrid } from "../field-grid";
import { PickOrCreate } from "./pick-or-create";
import { Rows } from "./rows";
import { ThreadPosts } from "./thread-posts";

function Fields({ section: { entries, thread } }: { section: SectionView }): ReactNode {
  const t = useTranslator();
  if (entries.length === 0) return !thread?.posts.length && <p className="text-muted">{t("None.")}</p>;
  return (
    <>
      <FieldGrid fields={entries.flatMap(({ fields }) => fields)} />
      {entries.flatMap(({ sections = [] }) => sections).map(renderNested)}
    </>
  );
}

function renderNested(section: SectionView): ReactNode {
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
  const Layout = LAYOUTS[section.layout] ?? Fields;
  return (
    <>
      {section.errors.map((error) => (
        <p key={error} data-tone="danger" className="rounded-md px-3 py-2">
          {error}
        </p>
      ))}
      {section.thread && <ThreadPosts thread={section.thread} />}
      <Layout section={section} renderNested={renderNested} />
    </>
  );
});
