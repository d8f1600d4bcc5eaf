// Above a grouped list's table: the choice of a chart, and the chart.
import * as lucide from "lucide";
import type { ReactNode } from "react";
import { Dropdown } from "../../../../components/lazy";
import { createIcon } from "../../../../components/ui/create-icon";
import { Rows3 } from "../../../../components/ui/icons";
import { msg } from "../../../engine/i18n/translatable";
import { writeListState } from "../../../engine/lists/list-state";
import { withQuery } from "../../../engine/lists/list-url";
import type { ListRequest } from "../../../next/plugin";
import { GROUP, namesIn } from "../../groups/names";
import { groupsOnPage } from "../../groups/pages/groups-on-page";
import { CHART, chartKindOf } from "../chart";
import { chartOfGroups } from "../chart-of-groups";
import { ChartFigure } from "../components/chart-figure";
import { PngButton } from "../components/lazy";
import { fileNameOf } from "../picture";

const HEIGHT = 280;

const CHOICES = [
  { kind: "", label: msg("Table"), Icon: Rows3 },
  { kind: "bars", label: msg("Bars"), Icon: createIcon(lucide.ChartColumn) },
  { kind: "stacked", label: msg("Stacked"), Icon: createIcon(lucide.ChartColumnStacked) },
  { kind: "lines", label: msg("Lines|of a chart"), Icon: createIcon(lucide.ChartLine) },
];

export async function chartOfList(request: ListRequest): Promise<ReactNode> {
  const { context, resource, state, t } = request;
  if (!state.added[GROUP]) return null;
  const kind = chartKindOf(state.added[CHART]);
  const groups = kind && (await groupsOnPage(request));
  if (!kind || !groups?.all.count) return <KindLinks request={request} />;

  const chart = chartOfGroups(t, groups, { kind });
  const path = `${context.admin.urls.root}/api/charts/${encodeURIComponent(resource.name)}`;
  const href = withQuery(path, writeListState({ ...state, cursor: null }));
  return (
    <>
      <KindLinks request={request} />
      <section aria-label={t("Chart")} className="card flex break-inside-avoid flex-col gap-2 p-4">
        <div className="flex flex-wrap items-center justify-between gap-x-3">
          <h2 className="min-w-0 font-semibold wrap-anywhere">{chart.title}</h2>
          <Dropdown
            label={t("Download as a picture")}
            align="end"
            narrow
            className="button button-quiet -mx-2"
          >
            <PngButton
              href={href}
              fileName={fileNameOf(chart, "png")}
              label="PNG"
              failure={t("The server did not answer.")}
            />
            <a href={href} download className="option">
              SVG
            </a>
          </Dropdown>
        </div>
        <ChartFigure t={t} chart={chart} height={HEIGHT} />
      </section>
    </>
  );
}

function KindLinks({ request: { resource, state, t } }: { request: ListRequest }): ReactNode {
  // One grouping has nothing to stack.
  const canStack = namesIn(state.added[GROUP]).length > 1;
  const asked = state.added[CHART] ?? "";
  const current = asked === "stacked" && !canStack ? "bars" : asked;
  return (
    <nav
      aria-label={t("Show as")}
      className="bg-hover flex w-fit flex-wrap gap-0.5 rounded-lg p-0.5 print:hidden"
    >
      {CHOICES.filter(({ kind }) => canStack || kind !== "stacked").map(({ kind, label, Icon }) => (
        <a
          key={kind}
          href={withQuery(
            resource.path,
            writeListState({ ...state, added: { ...state.added, [CHART]: kind } }),
          )}
          aria-current={kind === current || undefined}
          className="text-muted hover:text-ink aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:border-control flex min-h-7 items-center gap-1.5 rounded-md border border-transparent px-2 font-medium"
        >
          <Icon /> {t.text(label)}
        </a>
      ))}
    </nav>
  );
}
