import type { Resource } from "../admin";
import type { Context } from "../context";
import { translateChoice } from "../fields/kind";
import { msg } from "../i18n/translatable";
import { NotFound } from "../refusal";
import { countInWords } from "./count";
import { listQuery } from "./list-query";
import type { FilterPanel } from "./view";

/** One filter's choices, each with how many records it would show. Only an opened filter pays for this. */
export async function loadFilterPanel(
  context: Context,
  resource: Resource,
  address: URLSearchParams,
): Promise<FilterPanel> {
  const whole = await listQuery(context, resource, address);
  const filter = whole.list.filters.find(({ name }) => name === address.get("open"));
  if (!filter) throw new NotFound(msg("There is no such filter."));
  const search = (address.get("find") ?? "").slice(0, 200);
  const selection = whole.state.filters[filter.name] ?? [];
  const { choices, more } = (await filter.findChoices?.(selection, search, context)) ?? {
    choices: filter.controls.choices.map((choice) => translateChoice(choice, context.user)),
    more: false,
  };

  const others = new URLSearchParams([...address].filter(([name]) => !filter.parameters.includes(name)));
  const { where } = await listQuery(context, resource, others);
  const ticks = choices.map(({ value }): [string, string] => [filter.name, value]);
  if (filter.controls.canBeEmpty)
    ticks.push([`${filter.name}.empty`, "true"], [`${filter.name}.empty`, "false"]);
  const counts: Record<string, string> = {};
  // One at a time, so that they leave connections free for the list itself.
  for (const tick of ticks) {
    counts[tick.join("=")] = await countInWords(context, resource, {
      AND: [where, await filter.where([tick], context)],
    });
  }
  return { name: filter.name, search, choices, more, counts };
}
