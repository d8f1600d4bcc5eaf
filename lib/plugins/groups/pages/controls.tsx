// The choice of a list's groupings and totals. A plain list has only the link that opens it.
import * as lucide from "lucide";
import type { ReactNode } from "react";
import { createIcon } from "../../../../components/ui/create-icon";
import { X } from "../../../../components/ui/icons";
import { msg } from "../../../engine/i18n/translatable";
import { narrowingTexts, writeListState } from "../../../engine/lists/list-state";
import { withQuery } from "../../../engine/lists/list-url";
import type { ListRequest } from "../../../next/plugin";
import { subjectOf } from "../../conditions/askable";
import { Selects } from "../components/lazy";
import type { Select } from "../components/selects";
import { declaredTotals } from "../declaration";
import { offeredDimensions } from "../dimensions/find-dimension";
import { COUNT, FIGURE, GROUP, namesIn, ORDER, TOTALS } from "../names";
import { type Asked, MOST_TOTALS, readAsked } from "../parameters";
import { offeredQuantities, totalOf } from "../totals/find-total";

const Sigma = createIcon(lucide.Sigma);
const OPENER: [string, string] = ["open", GROUP];

function isInUse({ state: { added } }: ListRequest): boolean {
  return Boolean(added[GROUP] ?? added[TOTALS]);
}

export function openLink(request: ListRequest): ReactNode {
  const { resource, state, query, t } = request;
  if (isInUse(request) || query.has(...OPENER) || resource.declaration.list?.conditions === false)
    return null;
  const href = withQuery(resource.path, new URLSearchParams([...writeListState(state), OPENER]));
  return (
    <a href={href} className="button print:hidden">
      <Sigma className="text-muted" /> {t("Group and total")}
    </a>
  );
}

export function groupControls(request: ListRequest): ReactNode {
  const { context, resource, list, state, query, t } = request;
  if (!isInUse(request) && !query.has(...OPENER)) return null;
  const asked = readAsked(context, resource, state);
  const others = {
    ...state.added,
    [GROUP]: "",
    [TOTALS]: "",
    [FIGURE]: "",
    ...(!asked.order && { [ORDER]: "" }),
  };
  const plain = writeListState({ ...state, added: narrowingTexts(list, state), cursor: null });
  return (
    <Selects
      path={resource.path}
      label={t("Group and total")}
      kept={[...writeListState({ ...state, added: others, cursor: null })]}
      opener={OPENER}
      takesFocus={!isInUse(request)}
      selects={[
        ...groupSelects(request, asked),
        ...totalSelects(request, asked),
        ...figureSelect(request, asked),
      ]}
    >
      <button className="button button-primary script:hidden">{t("Apply")}</button>
      <a
        href={withQuery(resource.path, plain)}
        aria-label={t("Remove groups and totals")}
        title={t("Remove groups and totals")}
        className="button button-quiet button-icon"
      >
        <X />
      </a>
    </Selects>
  );
}

function groupSelects({ context, resource, t }: ListRequest, { dimensions }: Asked): Select[] {
  const offered = offeredDimensions(subjectOf(context, resource));
  const unlisted = dimensions.filter(
    ({ name }) => !offered.some((some) => some.dimensions.some((each) => each.name === name)),
  );
  return [msg("Group by"), msg("Then by")].map((label, at) => ({
    name: GROUP,
    id: `${GROUP}-${at}`,
    label: t.text(label),
    value: dimensions[at]?.name ?? "",
    options: [
      { choices: [{ value: "", label: "–" }] },
      ...[{ via: undefined, dimensions: unlisted }, ...offered].map(({ via, dimensions: some }) => ({
        label: via && t.text(via.label),
        choices: some.map(({ name, label: text }) => ({ value: name, label: t.text(text) })),
      })),
    ],
  }));
}

/** Each chosen total offers its other functions, and the last select adds one. */
function totalSelects({ context, resource, state, t }: ListRequest, { totals }: Asked): Select[] {
  const declared = declaredTotals(resource).map(({ total }): string => total);
  const choiceOf = (total: Asked["totals"][number]): { value: string; label: string } => ({
    value: total.name,
    label: t.text(totals.find(({ name }) => name === total.name)?.label ?? total.label),
  });
  const chosen = namesIn(state.added[TOTALS]).flatMap(
    (name) => totals.find((each) => each.name === name) ?? [],
  );
  const selects = chosen.map(({ name, quantity }, at) => ({
    name: TOTALS,
    id: `${TOTALS}-${at}`,
    label: at === 0 ? t("Totals") : t("Total {number, number}", { number: at + 1 }),
    hidesLabel: at > 0,
    value: name,
    options: [
      { choices: quantity.functions.map((take) => choiceOf(totalOf(quantity, take))) },
      { choices: [{ value: "", label: t("Remove") }] },
    ],
  }));
  const taken = [...declared, ...chosen.map(({ name }) => name)];
  const addable = offeredQuantities({ actor: context, model: resource.model }).flatMap((quantity) => {
    const free = quantity.functions
      .map((take) => totalOf(quantity, take))
      .find(({ name }) => !taken.includes(name));
    return free ? choiceOf(free) : [];
  });
  if (addable.length === 0 || chosen.length >= MOST_TOTALS) return selects;
  const label = t("Add a total");
  const options = [{ choices: [{ value: "", label }, ...addable] }];
  return [...selects, { name: TOTALS, id: `${TOTALS}-new`, label, hidesLabel: true, value: "", options }];
}

/** For a two-way table or a chart, which show one figure. */
function figureSelect({ resource, state, t }: ListRequest, { dimensions, totals, figure }: Asked): Select[] {
  if (dimensions.length === 0 || totals.length === 0) return [];
  const usual = namesIn(state.added[TOTALS])[0] ?? COUNT;
  // The usual figure needs no parameter, and then follows the first total.
  const valueOf = (name: string): string => (name === usual ? "" : name);
  const choices = [{ name: COUNT, label: resource.plural }, ...totals].map(({ name, label }) => ({
    value: valueOf(name),
    label: t.text(label),
  }));
  return [{ name: FIGURE, id: FIGURE, label: t("Compare"), value: valueOf(figure), options: [{ choices }] }];
}
