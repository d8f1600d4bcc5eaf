import { useSearchParams } from "next/navigation";
import { type MouseEvent, type ReactNode, useRef, useState } from "react";
import { callAction } from "../../../../components/form/call-action";
import { Form } from "../../../../components/form/form";
import { ListBody, type ListBodyProps } from "../../../../components/list/list-body";
import { type ListHost, ListHostContext } from "../../../../components/list/list-host";
import { ListMessage } from "../../../../components/list/list-message";
import { NotSaved } from "../../../../components/list/not-saved";
import { Toolbar } from "../../../../components/list/toolbar";
import { navigate } from "../../../../components/shell/navigation";
import { useSettings } from "../../../../components/shell/settings";
import { useTranslator } from "../../../../components/shell/translations";
import { LoadingBar } from "../../../../components/ui/loading-bar";
import { Notice } from "../../../../components/ui/notice";
import { useHydrated } from "../../../../components/ui/use-hydrated";
import type { Choice } from "../../../engine/fields/kind";
import { TAB, withTab } from "../../../engine/forms/tabs";
import { RETURN_URL } from "../../../engine/return-url";
import { ACTION_FIELD, type Answer, KEY_FIELD, RESOURCE_FIELD } from "../../../web/answer";
import { setFlashInBrowser } from "../../../web/flash-cookie";
import type { Packed } from "../../../web/packed";
import { ATTACH, listQueryIn, queryOf, RELATION, withListQuery, withNothingOpen } from "../lists/page-url";
import type { RelatedView } from "../lists/view";
import { ListButtons } from "./list-buttons";
import { useFocusAfterVisit } from "./use-focus-after-visit";
import { useRelatedView } from "./use-related-view";

export interface Props {
  packed: Packed<RelatedView>;
  relation: string;
  label: string;
  isInTab: boolean;
  /** Its tab has the same label, so only a screen reader needs a heading. */
  isNamedByTab: boolean;
  parent: { resource: string; path: string; key: string };
  /** The name of the children's resource. */
  resource: string;
  /** The page's URL when it was loaded, with this list's tab open. */
  page: string;
  /** The URL that the page was asked for by, to which a form is posted without JavaScript. */
  url: string;
  /** Each value is the URL of a file. */
  exports: Choice[];
  posts: Pick<ListBodyProps, "editRow" | "runOnRow"> &
    Record<"runInPlace" | "attach", ListBodyProps["editRow"]>;
}

/** A record's children as a list, outside its form. Nothing that is done in it draws that form anew. */
export function RelatedList(props: Props): ReactNode {
  const { packed, relation, label, parent, resource, url, posts } = props;
  const t = useTranslator();
  const { urls } = useSettings();
  const isHydrated = useHydrated();
  const element = useRef<HTMLElement>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [last, setLast] = useState<Answer | null>(null);
  const source = `${urls.root}/api/related/${encodeURIComponent(parent.resource)}/${parent.key}/${relation}`;
  const { view, visit, isLoading, show, refresh } = useRelatedView({
    packed,
    relation,
    source,
    onFailure: setFailure,
  });
  const noteClick = useFocusAfterVisit(element, visit);

  const page = usePageUrl(props);
  const hrefOf = (listHref: string): string => withListQuery(page, relation, queryOf(listHref));
  const state = queryOf(view.list.returnUrl ?? "");
  const here = withListQuery(page, relation, state);
  const isThisPage = (href: string): boolean => new URL(href, location.href).pathname === page.split("?")[0];
  const id = `related-${relation}`;

  function finish(answer: Answer): void {
    if (answer.kind === "leave" && !isThisPage(answer.address)) {
      setFlashInBrowser(answer);
      return navigate(answer.address);
    }
    setLast(answer);
    if (answer.kind === "leave") void show(state);
  }

  async function runInPlace(data: FormData): Promise<void> {
    finish(await callAction(posts.runInPlace.action, data));
  }

  function followInPlace(event: MouseEvent): void {
    const link = (event.target as Element).closest<HTMLAnchorElement>(
      "a[href^='/']:not([target], [data-record])",
    );
    const isPlain = !(
      event.defaultPrevented ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey
    );
    if (!link || !isPlain || !isThisPage(link.href)) return;
    event.preventDefault();
    noteClick(link);
    setLast(null);
    void show(listQueryIn(link.href, relation));
  }

  const host: ListHost = {
    id,
    hrefOf,
    show: (href) => show(listQueryIn(href, relation)),
    refresh,
    finish,
    query: view.query,
    toolbar: {
      action: `${parent.path}/${parent.key}/related`,
      hidden: { [RELATION]: relation, [RETURN_URL]: here },
    },
  };
  const isUnused = view.list.rows.length === 0 && !view.list.clearHref;
  return (
    <section
      id={id}
      ref={element}
      aria-labelledby={`${id}-title`}
      tabIndex={-1}
      data-stays
      className="related"
      onClick={followInPlace}
    >
      <ListHostContext value={host}>
        <LoadingBar isShown={isLoading} />
        <div className="related-guard">
          <Notice tone="warning">
            {t.rich("Save your changes before you use this list, or <link>open it in a new tab</link>.", {
              link: (text) => (
                <a href={here} target="_blank" className="font-semibold underline underline-offset-2">
                  {text}
                </a>
              ),
            })}
          </Notice>
        </div>
        <div className="related-top">
          <h2 id={`${id}-title`} className={props.isNamedByTab ? "sr-only" : "text-base font-semibold"}>
            {label}
          </h2>
          {!isUnused && <Toolbar view={view.list} resource={resource} panel={view.opened.panel} />}
          <ListButtons
            view={view}
            exports={props.exports}
            returnUrl={here}
            attachHref={`${withListQuery(page, relation, new URLSearchParams([...state, [ATTACH, ""]]))}#${id}`}
          />
        </div>
        {failure && <Notice tone="danger">{failure}</Notice>}
        {view.list.notices.map((notice) => (
          <Notice key={notice} tone="warning">
            {notice}
          </Notice>
        ))}
        {view.attach && (
          <div data-attach>
            <Form
              initial={view.attach}
              action={posts.attach.action}
              address={url}
              postedAs={posts.attach.hidden[ACTION_FIELD]}
              onLeave={finish}
              cancelHref={here}
              hidden={{
                ...posts.attach.hidden,
                [RESOURCE_FIELD]: parent.resource,
                [KEY_FIELD]: parent.key,
                [RELATION]: relation,
                [RETURN_URL]: here,
              }}
            />
          </div>
        )}
        <ListBody
          key={visit}
          view={view.list}
          resource={resource}
          url={url}
          edited={last?.edited ?? ""}
          opened={view.opened}
          editRow={posts.editRow}
          runOnRow={isHydrated ? { action: runInPlace, hidden: posts.runInPlace.hidden } : posts.runOnRow}
        />
        {last?.kind === "failure" && (
          <ListMessage isSuccess={false} onClose={() => setLast(null)}>
            <NotSaved failure={last} />
          </ListMessage>
        )}
        {last?.kind === "leave" && (
          <ListMessage isSuccess onClose={() => setLast(null)}>
            {last.message}{" "}
            {last.file && (
              <a href={`${urls.root}/api/files/${last.file}`} download className="font-semibold underline">
                {t("Download")}
              </a>
            )}
          </ListMessage>
        )}
      </ListHostContext>
    </section>
  );
}

/** The URL that the list's links start from. The other lists and the tabs change it as they are used. */
function usePageUrl({ page, isInTab }: Props): string {
  const query = useSearchParams();
  if (!useHydrated()) return withNothingOpen(page);
  const kept = [...queryOf(page)].filter(([name]) => !name.startsWith("_"));
  const changing = [...query].filter(([name]) => name.startsWith("_"));
  const url = withNothingOpen(`${page.split("?")[0]}?${new URLSearchParams([...kept, ...changing])}`);
  return isInTab ? withTab(url, queryOf(page).get(TAB)) : url;
}
