import { pathReach } from "../../engine/access/fields";
import { readable } from "../../engine/access/readable";
import type { Resource } from "../../engine/admin";
import type { Context } from "../../engine/context";
import { nest, type Path } from "../../engine/model/paths";
import { listQuery } from "../../engine/lists/list-query";

const MOST_COUNTED = 100;

/** The column that a list watches, unless this user may not see it. */
export function livePath(context: Context, { live }: Resource): Path | undefined {
  return live && pathReach(context, live) === "all" ? live : undefined;
}

/** How many of a list's records have been added or changed since it was shown. */
export async function countChanges(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
  since: Date,
): Promise<number> {
  const { where } = await listQuery(context, resource, searchParams);
  const live = livePath(context, resource);
  if (!live || Number.isNaN(since.getTime())) return 0;
  return readable(context, resource.model).count({
    where: { AND: [where, nest(live, { gt: since })] },
    take: MOST_COUNTED,
  });
}
