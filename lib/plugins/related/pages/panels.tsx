import type { Panel } from "../../../../components/form/panel";
import { hasPlugin } from "../../../engine/declarations/check-plugins";
import type { Choice } from "../../../engine/fields/kind";
import { describeTab } from "../../../engine/forms/describe/describe-tab";
import { TAB, withTab } from "../../../engine/forms/tabs";
import { asLabel } from "../../../engine/i18n/translatable";
import type { Translator } from "../../../engine/i18n/translate";
import { withQuery } from "../../../engine/lists/list-url";
import { findRecord } from "../../../engine/records/find-records";
import { postTo, type ResourceRequest } from "../../../next/page-request";
import { pack } from "../../../web/packed";
import { FORMATS, READABLE } from "../../import-export/export";
import { RelatedList, Total } from "../components/lazy";
import { listQueryIn, withListQuery } from "../lists/page-url";
import type { RelatedView } from "../lists/view";
import { relatedFor, viewRelated } from "../lists/view-related";

/** A record's related lists. `here` is the URL of its page, with no tab and no list's parameters. */
export async function relatedPanels(request: ResourceRequest, here: string): Promise<Panel[]> {
  const { context, resource, key, query, url, t } = request;
  const lists = relatedFor(context, resource);
  if (lists.length === 0) return [];
  const parent = await findRecord(context, resource.model, key);
  const asked = withQuery("", query);
  const page = lists.reduce(
    (built, { relation: { name } }) => withListQuery(built, name, listQueryIn(asked, name)),
    here,
  );
  const canExport = hasPlugin(context.admin, "import-export");
  return Promise.all(
    lists.map(async (related) => {
      const { name } = related.relation;
      const view = await viewRelated(context, resource, parent, related, listQueryIn(asked, name));
      const tab = related.tab ? describeTab(related.tab, t) : undefined;
      const content = (
        <RelatedList
          packed={pack(view)}
          relation={name}
          label={t.text(related.label)}
          isNamedByTab={tab?.label === t.text(related.label)}
          parent={{ resource: resource.name, path: resource.path, key }}
          resource={related.children.name}
          page={withTab(page, tab?.key ?? query.get(TAB))}
          isInTab={tab !== undefined}
          url={url}
          exports={canExport ? exportsOf(view, t) : []}
          posts={{
            editRow: postTo(request, "editRelatedRow"),
            runOnRow: postTo(request, "runOnRow"),
            runInPlace: postTo(request, "runOnRelatedRow"),
            attach: postTo(request, "attachRelated"),
          }}
        />
      );
      return {
        name,
        tab,
        isFirst: related.isFirst,
        count: view.total && <Total relation={name} initial={view.total} />,
        content,
      };
    }),
  );
}

/** The first has the columns that this list shows, which are not those of the children's own list. */
function exportsOf({ list, query }: RelatedView, t: Translator): Choice[] {
  const hrefOf = (more: Record<string, string>): string => {
    const own = [...new URLSearchParams(query)].filter(([name]) => !(name in more));
    return withQuery(`${list.path}/export`, new URLSearchParams([...Object.entries(more), ...own]));
  };
  const columns = list.columns.map(({ name }) => name).join();
  return [
    {
      value: hrefOf({ format: "xlsx", columns, [READABLE]: "true" }),
      label: t("{format}, as shown", { format: asLabel(FORMATS.xlsx.label) }),
    },
    ...Object.entries(FORMATS).map(([format, { label }]) => ({
      value: hrefOf({ format }),
      label: t.text(label),
    })),
  ];
}
