// A chart in words: its title, and its content for those who cannot see it.
import { inSentence, labelled, listOf, msg, sentences, verbatim } from "../../engine/i18n/translatable";
import type { Translator } from "../../engine/i18n/translate";
import type { Chart, Panel, Point } from "./chart";

const KINDS = {
  bars: msg("A bar chart."),
  stacked: msg("A chart of stacked bars."),
  lines: msg("A line chart."),
};

/** As in "Tickets by department and status". */
export function titleOfChart(t: Translator, figure: string, groupings: string[]): string {
  const names = groupings.map((label) => inSentence(verbatim(label)));
  return t("{figure} by {groupings}", { figure, groupings: listOf(names) });
}

/** As in "March 2027 · Roads: 12". */
export function nameOfPoint(
  t: Translator,
  chart: Chart,
  point: Point,
  series: number,
  index: number,
): string {
  const names = [chart.categories[index]?.label, chart.series[series]].filter((name) => name !== undefined);
  return t.text(labelled(verbatim(names.join(" · ")), point.text));
}

export function describePanel(t: Translator, chart: Chart, { points }: Panel): string {
  const ranked = points
    .flatMap((line, series) => line.flatMap((point, index) => (point ? { point, series, index } : [])))
    .sort((one, other) => other.point.value - one.point.value);
  const [highest = "", lowest = ""] = [ranked[0], ranked.at(-1)].map(
    (each) => each && nameOfPoint(t, chart, each.point, each.series, each.index),
  );
  return t.text(
    sentences(
      KINDS[chart.kind],
      msg("The highest is {highest}. The lowest is {lowest}.", { highest, lowest }),
    ),
  );
}
