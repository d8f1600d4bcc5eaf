import type { Catalog } from "../catalog";
import { isObject } from "../options/check-options";
import type { Plugin } from "../plugin";
import { Refusal } from "../refusal";

export function checkPlugins(plugins: Plugin[]): void {
  const earlier = new Set<string>();
  for (const [index, plugin] of plugins.entries()) {
    if (!isObject(plugin) || typeof plugin.name !== "string")
      throw new Refusal(`Entry ${index + 1} of plugins is not a plugin. If it is a function, call it.`);
    const { name, needs = [], after = [] } = plugin as Plugin;
    if (earlier.has(name)) throw new Refusal(`The plugin "${name}" is there twice. Remove one.`);
    const missing = needs.find((each) => !earlier.has(each));
    if (missing)
      throw new Refusal(`The plugin "${name}" needs the plugin "${missing}". Put that before it in plugins.`);
    const late = plugins.slice(index).find((other) => after.includes(other?.name));
    if (late) throw new Refusal(`Put the plugin "${name}" after "${late.name}" in plugins.`);
    earlier.add(name);
  }
  const [, second] = plugins.filter(({ scopes }) => scopes);
  if (second)
    throw new Refusal(`The plugin "${second.name}" divides the data, and so does another. Remove one.`);
}

export function hasPlugin({ plugins }: Catalog, name: string): boolean {
  return plugins.some((plugin) => plugin.name === name);
}
