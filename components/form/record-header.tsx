// What a record's page has around its sections.
import { type ComponentProps, Fragment, type ReactNode } from "react";
import { withTab } from "../../lib/engine/forms/tabs";
import type { FormView } from "../../lib/engine/forms/view";
import { msg } from "../../lib/engine/i18n/translatable";
import { withReturnUrl } from "../../lib/engine/return-url";
import type { Packed } from "../../lib/web/packed";
import { PageHeader } from "../shell/page-header";
import { useTranslator } from "../shell/translations";
import { ChevronDown, ChevronUp, Copy, History, Trash2 } from "../ui/icons";
import type { Panel } from "./panel";

export interface RecordProps {
  packed: Packed<FormView>;
  resource: {
    name: string;
    path: string;
    label: string;
    plural: string;
    links: { href: string; label: string }[];
  };
  returnUrl: string | null;
  /** Whether the way back leads to this resource's list, in which the record has neighbours. */
  isFromList: boolean;
  panels: Panel[];
  /** Shown below the sections. */
  parts?: ReactNode;
  /** Shown between the title and the sections. */
  children?: ReactNode;
}

type Props = RecordProps & { view: FormView };

/** `readingHref` is the page from which the user came to edit the record. */
export function RecordHeader(props: Props & { readingHref?: string }): ReactNode {
  const { view, resource, returnUrl, isFromList, readingHref, children } = props;
  const t = useTranslator();
  const { key, title } = view;
  const list = { href: returnUrl ?? resource.path, label: isFromList ? resource.plural : t("Back") };
  // A title such as "Order 121" has a number of its own, which need not be the id.
  const isNumbered = key && /^\d+$/.test(key) && !title.startsWith(`${resource.label} `);
  return (
    <PageHeader
      title={title}
      trail={readingHref ? [list, { href: readingHref, label: title }] : [list]}
      here={readingHref ? t("Edit") : isNumbered ? `${resource.label} ${key}` : undefined}
    >
      {children}
    </PageHeader>
  );
}

const NEIGHBOURS = [
  { side: "previous", accessKey: "k", name: msg("Previous record"), Icon: ChevronUp },
  { side: "next", accessKey: "j", name: msg("Next record"), Icon: ChevronDown },
];

export function RecordButtons({
  view,
  resource,
  returnUrl,
  isFromList,
  tab,
}: Props & { tab?: string }): ReactNode {
  const t = useTranslator();
  const { key, may } = view;
  const hrefOf = (page: string): string => withReturnUrl(`${resource.path}/${key}/${page}`, returnUrl);
  return (
    <>
      {isFromList &&
        NEIGHBOURS.map(({ side, accessKey, name, Icon }) => (
          <IconLink
            key={side}
            accessKey={accessKey}
            href={withTab(hrefOf(`neighbour?side=${side}`), tab)}
            label={t.text(name)}
          >
            <Icon />
          </IconLink>
        ))}
      {(may.edit ? resource.links : []).map(({ href, label }) => (
        <a key={href} href={hrefOf(href)} className="button">
          {label}
        </a>
      ))}
      <a href={hrefOf("history")} className="button max-sm:px-2">
        <History className="sm:text-muted" /> <span className="max-sm:sr-only">{t("History")}</span>
      </a>
      {may.create && (
        <IconLink href={withReturnUrl(`${resource.path}/new?copy=${key}`, returnUrl)} label={t("Duplicate")}>
          <Copy />
        </IconLink>
      )}
      {may.delete && (
        <IconLink href={hrefOf("delete")} label={t("Delete")}>
          <Trash2 />
        </IconLink>
      )}
    </>
  );
}

function IconLink({ label, ...link }: ComponentProps<"a"> & { label: string }): ReactNode {
  return <a {...link} title={label} aria-label={label} className="button px-2" />;
}

export function BelowForm({ parts, panels }: RecordProps): ReactNode {
  return (
    <div className="flex flex-col gap-4 not-empty:pb-8">
      {parts}
      {panels.map(({ name, tab, content }) => !tab && <Fragment key={name}>{content}</Fragment>)}
    </div>
  );
}
