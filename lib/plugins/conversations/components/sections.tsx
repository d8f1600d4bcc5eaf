// What this plugin shows in a form's sections.
import type { ReactNode } from "react";
import type { SectionProps } from "../../../../components/form/sections/section-props";
import { Templates } from "./templates";
import { Timeline } from "./timeline";

export function TimelineSection({ section: { timeline } }: SectionProps): ReactNode {
  return timeline && <Timeline timeline={timeline} />;
}

export function ThreadSection({ section: { thread } }: SectionProps): ReactNode {
  return thread?.posts.length ? <Timeline timeline={{ ...thread, events: thread.posts }} /> : null;
}

export function TemplatesSection({ section: { templates, entries } }: SectionProps): ReactNode {
  const fields = entries.flatMap((entry) => entry.fields);
  const longText = fields.find(({ input, richText }) => richText ?? ["textarea", "markdown"].includes(input));
  return templates && longText && <Templates templates={templates} input={longText.name} />;
}
