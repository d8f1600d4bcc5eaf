import type { ElementContent } from "hast";
import { Parser } from "htmlparser2";
import { element, text } from "./nodes";
import { MOST, prepareSource, TooComplex } from "./source";

/** The attributes keep the names that HTML has for them. */
export function parseHtml(source: string): ElementContent[] {
  const root = element("div", {});
  const open = [root];
  const append = (node: ElementContent): void => void open.at(-1)?.children.push(node);
  new Parser({
    onopentag(name, attributes) {
      const node = element(name, attributes);
      append(node);
      if (open.push(node) > MOST.depth) throw new TooComplex();
    },
    onclosetag: () => void (open.length > 1 && open.pop()),
    ontext(value) {
      const last = open.at(-1)?.children.at(-1);
      if (last?.type === "text") last.value += value;
      else append(text(value));
    },
    oncomment: (value) => append({ type: "comment", value }),
  }).end(prepareSource(source));
  return root.children;
}
