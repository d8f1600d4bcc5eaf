"use client";

import type { ComponentType, ReactNode } from "react";
import { useTypedTexts, valuesOf } from "../../../../components/form/form-values";
import { useSections } from "../../../../components/form/sections-context";
import type { SectionProps } from "../../../../components/form/sections/section-props";
import { useSettings } from "../../../../components/shell/settings";
import { Notice } from "../../../../components/ui/notice";
import type { OwnComponentProps } from "../declaration";

type Props = Omit<OwnComponentProps<never>, "record"> & { record: object | null };

export function OwnComponent({ section: { component } }: SectionProps): ReactNode {
  const { name = "", record = null } = component ?? {};
  const Component = useSettings().components?.sections?.[name] as ComponentType<Props> | undefined;
  const { sections } = useSections();
  const textOf = useTypedTexts(sections.flatMap(({ entries }) => entries.flatMap(({ fields }) => fields)));
  if (!Component)
    return (
      <Notice tone="danger">{`There is no component "${name}". Give it to createStaple in components.sections.`}</Notice>
    );

  const props: Props = { record, values: {}, rows: {} };
  for (const { name, path, entries, rows } of sections) {
    const kept = entries.filter(({ removed }) => !removed);
    if (rows) props.rows[name] = kept.map((entry) => valuesOf(entry, textOf));
    else props.values[name] = valuesOf({ path, fields: kept.flatMap((entry) => entry.fields) }, textOf);
  }
  return <Component {...props} />;
}
