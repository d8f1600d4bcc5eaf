// `_group`, `_totals`, `_figure` and `_order`, as parameters of a list's URL.
import type { Resource } from "../../engine/admin";
import type { Actor } from "../../engine/context";
import { listOf, type Message, msg, type Phrase, sentences } from "../../engine/i18n/translatable";
import type { ListExtension, Notice } from "../../engine/lists/list";
import type { ListState } from "../../engine/lists/list-state";
import { subjectOf } from "../conditions/askable";
import { declaredTotals } from "./declaration";
import type { Dimension } from "./dimensions/dimension";
import { findDimension } from "./dimensions/find-dimension";
import { COUNT, FIGURE, GROUP, LABEL, namesIn, ORDER, TOTALS } from "./names";
import { PERIODS } from "./periods";
import { findTotal } from "./totals/find-total";
import { FUNCTIONS, type Total } from "./totals/total";

const MOST_GROUPINGS = 2;
export const MOST_TOTALS = 8;

/** What a list's URL asks of its records. */
export interface Asked {
  dimensions: Dimension[];
  /** The declared ones, and then the URL's. */
  totals: Total[];
  /** The name of the figure that a chart or a two-way table shows. */
  figure: string;
  /** "label", or a figure's name. */
  order?: { by: string; descending: boolean };
}

export function readAsked(actor: Actor, resource: Resource, { added }: ListState): Asked {
  const subject = subjectOf(actor, resource);
  const chosen = namesIn(added[TOTALS]);
  const totals = [...new Set([...declaredTotals(resource).map(({ total }) => total), ...chosen])].flatMap(
    (name) => totalFor(actor, resource, name) ?? [],
  );
  const figures = [COUNT, ...totals.map(({ name }) => name)];
  const by = added[ORDER]?.replace(/^-/, "") ?? "";
  return {
    dimensions: namesIn(added[GROUP]).flatMap((name) => findDimension(subject, name) ?? []),
    totals,
    figure: [added[FIGURE], chosen[0]].find((name) => figures.includes(name ?? "")) ?? COUNT,
    order: [LABEL, ...figures].includes(by) ? { by, descending: by !== added[ORDER] } : undefined,
  };
}

function totalFor(actor: Actor, resource: Resource, name: string): Total | undefined {
  const declared = declaredTotals(resource).find(({ total }) => total === name);
  const total = findTotal({ actor, model: resource.model }, name);
  return total && { ...total, label: declared?.label ?? total.label };
}

export function groupExtensions(actor: Actor, resource: Resource): ListExtension[] {
  const totalName = (name: string): string | undefined => totalFor(actor, resource, name)?.name;
  const figureName = (name: string): string | undefined => (name === COUNT ? name : totalName(name));
  // A hidden field gets the same message as an unknown one, so the message does not reveal it.
  const noTotal = (name: string): Phrase =>
    sentences(msg("This list has no total “{name}”.", { name }), endings(FUNCTIONS));
  return [
    {
      parameter: GROUP,
      replacesRows: true,
      read: readNames(
        (name) => findDimension(subjectOf(actor, resource), name)?.name,
        (name) =>
          sentences(
            msg("This list cannot be grouped by “{name}”.", { name }),
            name.includes(".") && endings(PERIODS),
          ),
        MOST_GROUPINGS,
      ),
    },
    { parameter: TOTALS, read: readNames(totalName, noTotal, MOST_TOTALS) },
    { parameter: FIGURE, read: readNames(figureName, noTotal, 1) },
    {
      parameter: ORDER,
      read: readNames(
        (signed) => {
          const [, sign, name = ""] = /^(-?)(.*)$/s.exec(signed) ?? [];
          const known = name === LABEL ? name : figureName(name);
          return known && sign + known;
        },
        (signed) => noTotal(signed.replace(/^-/, "")),
        1,
      ),
    },
  ];
}

function endings(names: readonly string[]): Message {
  return msg("The possible endings are {endings}.", { endings: listOf(names.map((name) => `.${name}`)) });
}

const LONGEST_NAME = 100;

/** Reads names between commas. `usualName` returns nothing for one that is unknown. */
function readNames(
  usualName: (name: string) => string | undefined,
  explain: (name: string) => Phrase,
  most: number,
): ListExtension["read"] {
  return (values, notices) => {
    const given = [...new Set(values.flatMap((value) => namesIn(value)))];
    const names = given.slice(0, most).flatMap((name) => {
      const usual = usualName(name);
      if (!usual) notices.push(leftOut(explain(name.slice(0, LONGEST_NAME))));
      return usual ?? [];
    });
    if (given.length > most) {
      const error = msg("A list takes up to {groupings, number} groupings and {totals, number} totals.", {
        groupings: MOST_GROUPINGS,
        totals: MOST_TOTALS,
      });
      notices.push({ text: sentences(error, msg("The rest were left out.")), error });
    }
    return [...new Set(names)].join();
  };
}

function leftOut(error: Phrase): Notice {
  return { text: sentences(error, msg("That was left out.")), error };
}
