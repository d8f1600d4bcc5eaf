// A grouped list's chart as an SVG file.
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { formatDate } from "../../engine/fields/date-formats";
import { countOf } from "../../engine/i18n/translatable";
import { translator } from "../../engine/i18n/translate";
import { strictListQuery } from "../../engine/lists/list-query";
import { shorten } from "../../engine/wording";
import { loadGroups } from "../groups/load-groups";
import { CHART, type Chart, chartKindOf } from "./chart";
import { chartOfGroups } from "./chart-of-groups";
import { Picture } from "./components/picture";
import { describeConditions } from "./describe-conditions";
import { toMarkup } from "./to-markup";

const LONGEST_NAME = 80;

export function fileNameOf({ title }: Chart, extension: string): string {
  const name = shorten(title.replace(/\p{Cf}/gu, ""), LONGEST_NAME).replace(
    /[\p{Cc}\p{Cs}/\\:*?"<>|]+/gu,
    " ",
  );
  return `${name.trim()}.${extension}`;
}

/** It refuses a URL that it cannot apply whole, since a picture has no room for a warning. */
export async function drawPicture(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  brand: Record<string, string> = {},
): Promise<{ fileName: string; svg: string }> {
  const t = translator(context.user);
  const query = await strictListQuery(context, resource, searchParams);
  const groups = await loadGroups(context, resource, searchParams);
  const chart = chartOfGroups(t, groups, { kind: chartKindOf(query.state.added[CHART]) ?? "bars" });
  const caption = [
    t.text(countOf(resource, groups.all.count)),
    ...(await describeConditions(context, resource, query)),
    // A condition such as "last 30 days" means nothing without it.
    t("As of {day}", { day: formatDate(new Date(), "day", context.user) }),
  ].join(" · ");
  return { fileName: fileNameOf(chart, "svg"), svg: toMarkup(Picture({ t, chart, caption, brand })) };
}
