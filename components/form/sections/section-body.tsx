import { type ComponentType, memo, type ReactNode } from "react";
import type { SectionView } from "@/lib/engine/forms/view";
import { FieldGrid } from "../field-grid";
import { PickOrCreate } from "./pick-or-create";
import { ThreadPosts } from "./thread-posts";

function Fields({ section }: { section: SectionView }): ReactNode {
  return <FieldGrid fields={section.entries.flatMap(({ fields }) => fields)} />;
}

const LAYOUTS: Record<string, ComponentType<{ section: SectionView }> | undefined> = {
  "pick-or-create": PickOrCreate,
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
      <Layout section={section} />
    </>
  );
});
