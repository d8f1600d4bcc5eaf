import type { Catalog } from "../../catalog";
import type { Context } from "../../context";
import type { Field } from "../../fields/field";
import { MARKDOWN } from "../../fields/markdown";
import type { Model, Relation, Row } from "../../model/metadata";
import { checkOptions } from "../../options/check-options";
import { OPTIONS } from "../../options/options";
import { naming } from "../../refusal";
import type { Thread } from "../view";
import { postLoader, type PostOptions } from "./posts";

/** Shows the children that were added before, oldest first. Without `markdown`, they are Markdown if the body's input is. */
export type ThreadOptions<Name = string, Files = string> = Pick<
  PostOptions<Name, Files>,
  "body" | "author" | "time" | "files" | "markdown"
>;

export function threadLoader(
  catalog: Catalog,
  model: Model,
  relation: Relation,
  options: ThreadOptions,
  fields: Field[],
): (context: Context, owner: Row) => Promise<Thread> {
  naming("thread", () => checkOptions(options, OPTIONS.thread));
  const isAllMarkdown = fields.some(({ name, input }) => name === options.body && input === MARKDOWN);
  const load = postLoader(catalog, model, relation, options, isAllMarkdown);
  return async (context, owner) => {
    const { posts, more } = await load(context, owner);
    return { posts: posts.map(({ at: _at, ...post }) => post), more };
  };
}
