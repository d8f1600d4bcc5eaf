import type { Resource } from "../admin";
import type { Context } from "../context";
import { translateChoice } from "../fields/kind";
import { msg } from "../i18n/translatable";
import { named } from "../model/lookup";
import { NotFound } from "../refusal";
import { countInWords } from "./count";
import { listQuery } from "./list-query";
import type { FilterPanel } from "./view";

/** One filter's choices, each with how many records it would show. This runs only when the user opens the filter. */
export async function loadFilterPanel(
  context: Context,
  resource: Resource,
  searchParams: URLSearchParams,
): Promise<FilterPanel> {
  const whole = await listQuery(context, resource, searchParams);
  const search = (searchParams.get("find") ?? "").slice(0, 200);
  const { columnPanel } = whole.list;
  if (columnPanel && searchParams.get("open") === "columns") return columnPanel(whole.list, search);
  const filter = whole.list.filters.find(({ name }) => name === searchParams.get("open"));
  if (!filter) throw new NotFound(msg("There is no such filter."));
  const selection = whole.state.filters[filter.name] ?? [];
  const { choices, more } = (await filter.findChoices?.(selection, search, context)) ?? {
    choices: filter.controls.choices.map((choice) => translateChoice(choice, context.user)),
    more: false,
  };

  const others = new URLSearchParams([...searchParams].filter(([name]) => !filter.parameters.includes(name)));
  const { where, isNarrowed } = await listQuery(context, resource, others);
  const ticks = choices.map(({ value }): [string, string] => [filter.name, value]);
  if (filter.controls.canBeEmpty)
    ticks.push([`${filter.name}.empty`, "true"], [`${filter.name}.empty`, "false"]);
  // Beside another condition, the list's own order is the safer one: its indexes are made for that.
  const byKey = !isNarrowed && named(resource.model.relations, filter.field ?? "")?.links !== undefined;
  const counts: Record<string, string> = {};
  // One at a time, so that they leave connections free for the list itself.
  for (const tick of ticks) {
    const ticked = { AND: [where, await filter.where([tick], context)] };
    counts[tick.join("=")] = await countInWords(context, resource, ticked, { byKey });
  }
  return { name: filter.name, search, choices, more, counts };
}
