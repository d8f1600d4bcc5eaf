import { checkRole } from "../../access/check-access";
import type { Catalog } from "../../catalog";
import type { Declaration } from "../../declaration";
import { drawingOf } from "../../icons";
import type { Model } from "../../model/metadata";
import { checkAmong, checkOptions, withAdded } from "../../options/check-options";
import { OPTIONS } from "../../options/options";
import { withErrorContext, Refusal } from "../../refusal";
import type { List } from "../list";
import { DELETE } from "./names";

export function compileActions(
  catalog: Catalog,
  model: Model,
  { actions = {}, list }: Declaration,
  namesOfPlugins: string[],
): List["actions"] {
  const compiled: List["actions"] = {};
  const taken = [DELETE, ...namesOfPlugins];
  const fieldNames = Object.keys({ ...model.columns, ...model.relations });
  for (const [place, declared] of Object.entries({ actions, "list.actions": list?.actions ?? {} })) {
    const isForSelection = declared !== actions;
    for (const [name, action] of Object.entries(declared)) {
      withErrorContext(`${place}.${name}`, () => {
        const { model: own = isForSelection && model.name, ...options } = action ?? {};
        if (own !== model.name) throw new Refusal(`Declare it with action("${model.name}", { … }).`);
        checkOptions(options, withAdded(OPTIONS.action, catalog.plugins, "actionOptions"));
        // Released lists may have actions of any name.
        if (!isForSelection && (!/^[\w-]+$/.test(name) || taken.includes(name) || name.startsWith("set-")))
          throw new Refusal(
            `Give it a name of letters, digits and dashes, other than "${taken.join('", "')}" and "set-…".`,
          );
        if (Object.hasOwn(compiled, name) || namesOfPlugins.includes(name))
          throw new Refusal("Another action has that name.");
        if (!options.label || !(options.run ?? options.answer))
          throw new Refusal("Give it a label, and run or answer.");
        for (const role of options.roles ?? []) checkRole(catalog, role);
        for (const field of options.editable ?? []) checkAmong("editable", field, fieldNames);
        for (const field of options.fields ?? []) field.compile(catalog);
        if (options.icon) drawingOf(options.icon);
        compiled[name] = { ...options, isForSelection };
      });
    }
  }
  return compiled;
}
