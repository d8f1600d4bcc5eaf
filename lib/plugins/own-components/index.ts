// The entry point "staple/plugins/own-components": sections that show a component of the application.
import type { Form } from "../../engine/forms/form";
import { checkAmong } from "../../engine/options/check-options";
import type { Plugin } from "../../engine/plugin";
import { withErrorContext } from "../../engine/refusal";
import { COMPONENT_SECTION } from "./declaration";
import { prepareForms } from "./prepare-forms";

export type { OwnComponentProps } from "./declaration";

export function ownComponentsPlugin(): Plugin {
  return {
    name: "own-components",
    sections: { component: COMPONENT_SECTION },
    setUp({ resources }) {
      for (const { model, form } of resources.values())
        withErrorContext(`resource("${model.name}")`, () => checkPlaces(form));
    },
    prepareForms,
    web: () => import("./web"),
  };
}

function checkPlaces({ sections }: Form): void {
  const free = new Set(sections.filter(({ component }) => !component?.places).map(({ name }) => name));
  for (const name of sections.flatMap(({ component }) => component?.places ?? [])) {
    checkAmong("places", name, [...free]);
    free.delete(name);
  }
}
