import { type ComponentProps, createContext, use } from "react";
import { type BuilderView, INTENT, type Verb } from "../builder/view";

export const BuilderContext = createContext<{ view: BuilderView; send(intent: string): void } | null>(null);

interface Tools extends BuilderView {
  nameOf(id: string, input: string): string;
  send(verb: Verb, id: string): void;
  /** Without JavaScript such a button submits the form. */
  buttonFor(verb: Verb, id: string, field?: string): ComponentProps<"button">;
}

export function useBuilderTools(): Tools {
  const given = use(BuilderContext);
  if (!given) throw new Error("A part of the builder is outside BuilderRows.");
  const { view } = given;
  return {
    ...view,
    nameOf: (id, input) => `${view.prefix}${id}.${input}`,
    send: (verb, id) => given.send(`${verb}:${id}`),
    buttonFor(verb, id, field = "") {
      const value = `${verb}:${id}:${field}`;
      return {
        name: view.prefix + INTENT,
        value,
        formNoValidate: true,
        onClick(event) {
          event.preventDefault();
          const menu = event.currentTarget.closest("details");
          menu?.removeAttribute("open");
          menu?.querySelector("summary")?.focus();
          given.send(value);
        },
      };
    },
  };
}
