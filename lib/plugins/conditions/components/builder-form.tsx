import { useRouter } from "next/navigation";
import { type ReactNode, type RefObject, useEffect, useRef, useTransition } from "react";
import { useListHost } from "../../../../components/list/list-host";
import { navigate } from "../../../../components/shell/navigation";
import { useSettings } from "../../../../components/shell/settings";
import { HiddenFields } from "../../../../components/ui/hidden-fields";
import { isComposing } from "../../../../components/ui/is-composing";
import { LoadingBar } from "../../../../components/ui/loading-bar";
import { RETURN_URL } from "../../../engine/return-url";
import { withoutNextBasePath } from "../../../engine/urls";
import { APPLY, type BuilderView, INTENT } from "../builder/view";
import { BUILDER_PAGE, WHERE, withWhere } from "../list-url";
import { BuilderRows } from "./builder-rows";
import { useBuilder } from "./use-builder";

export interface Props {
  resource: string;
  path: string;
  /** The list that gets the conditions. */
  listUrl: string;
  /** On the builder's own page. */
  initial?: BuilderView;
  /** Below a list's toolbar. `href` is the builder's own page. */
  inPlace?: { where: string; href: string; button: RefObject<HTMLElement | null>; close(): void };
}

/** The builder in a form of its own, whose button applies the conditions to a list. */
export function BuilderForm({ resource, path, listUrl, initial, inPlace }: Props): ReactNode {
  const router = useRouter();
  const host = useListHost();
  const [isApplying, startTransition] = useTransition();
  const isTouched = useRef(false);
  const builder = useBuilder({
    source: `${useSettings().urls.root}/api/conditions/${encodeURIComponent(resource)}`,
    start: initial ?? new URLSearchParams({ [WHERE]: inPlace?.where ?? "" }),
    onApply(where) {
      const url = withWhere(listUrl, where);
      if (!inPlace) return navigate(url);
      if (where === inPlace.where) return inPlace.close();
      inPlace.button.current?.focus();
      startTransition(() =>
        host ? host.show(host.hrefOf(url)) : router.push(withoutNextBasePath(url), { scroll: false }),
      );
    },
  });
  const { view, failure } = builder;
  // The page says why it cannot be had, such as a session that has ended.
  const fallback = !view && failure !== undefined && inPlace?.href;
  useEffect(() => void (fallback && location.assign(fallback)), [fallback]);
  if (!view) return <LoadingBar isShown />;

  const apply = { name: view.prefix + INTENT, value: APPLY };
  const touch = (): void => void (isTouched.current = true);
  return (
    <form
      action={`${path}/${BUILDER_PAGE}`}
      aria-label={view.texts.title}
      autoComplete="off"
      noValidate
      className="card conditions-form"
      onInput={touch}
      onSubmit={(event) => {
        event.preventDefault();
        builder.send(APPLY);
      }}
      onKeyDown={(event) => {
        if (event.key === "Escape" && !isComposing(event) && !isTouched.current) inPlace?.close();
      }}
    >
      {/* Enter presses a form's first button. */}
      <button {...apply} tabIndex={-1} aria-hidden className="sr-only" />
      <HiddenFields values={{ [RETURN_URL]: listUrl }} />
      <LoadingBar isShown={isApplying} />
      <BuilderRows builder={{ ...builder, send: (intent) => (touch(), builder.send(intent)) }} view={view} />
      <div className="flex justify-end gap-2 border-t px-3 py-2.5">
        {inPlace ? (
          <button type="button" className="button button-quiet" onClick={() => inPlace.close()}>
            {view.texts.cancel}
          </button>
        ) : (
          <a className="button button-quiet" href={listUrl}>
            {view.texts.cancel}
          </a>
        )}
        <button {...apply} className="button button-primary">
          {view.texts.apply}
        </button>
      </div>
    </form>
  );
}
