import type { ReactNode } from "react";

export function HiddenFields({ values }: { values: Record<string, string> | [string, string][] }): ReactNode {
  const pairs = Array.isArray(values) ? values : Object.entries(values);
  return pairs.map(([name, value], index) => <input key={index} type="hidden" name={name} value={value} />);
}
