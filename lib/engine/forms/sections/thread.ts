import { readable } from "../../access/readable";
import type { Context } from "../../context";
import type { Field } from "../../fields/field";
import { filePath } from "../../fields/file";
import { MARKDOWN, renderMarkdown } from "../../fields/markdown";
import { limits } from "../../limits";
import { carry, keyOf } from "../../model/keys";
import { modelOf, relationOf } from "../../model/lookup";
import type { Model, Relation, Row, Schema } from "../../model/metadata";
import { nest, type Path, readPath, resolvePath, selectPaths } from "../../model/paths";
import { checkOptions } from "../../options/check-options";
import { OPTIONS } from "../../options/options";
import type { RecordChoice } from "../../records/choices";
import { displayPath } from "../../records/titles";
import { naming } from "../../refusal";
import type { Urls } from "../../urls";
import type { Thread } from "../view";

/** Shows the children that were added before, oldest first. */
export interface ThreadOptions<Name = string, Files = string> {
  body: Name;
  author?: Name;
  time?: Name;
  /** The way to each post's uploads, as in "attachments.file". */
  files?: Files;
  /** A Boolean field that says which posts are Markdown. Without it, all are if the body's input is "markdown". */
  markdown?: Name;
}

export function threadLoader(
  schema: Schema,
  model: Model,
  relation: Relation,
  options: ThreadOptions,
  fields: Field[],
): (context: Context, owner: Row) => Promise<Thread> {
  naming("thread", () => checkOptions(options, OPTIONS.thread));
  const [body, author, time, markdown] = [options.body, options.author, options.time, options.markdown].map(
    (name) => (name === undefined ? undefined : resolvePath(schema, model, name)),
  );
  const select = selectPaths(
    model.key,
    [body, author, time, markdown].filter((path) => path !== undefined),
  );
  const [holders, file] = options.files?.split(".") ?? [];
  if (holders && file) {
    relationOf(modelOf(schema, relationOf(model, holders).model), file);
    select[holders] = { select: { [file]: { select: { id: true, name: true } } } };
  }
  const filesOf = (row: Row, urls: Urls): RecordChoice[] => {
    const held = holders && file ? ((row[holders] ?? []) as Row[]).map((holder) => holder[file]) : [];
    return (held as ({ id: string; name: string } | null)[]).flatMap((each) =>
      each ? { value: each.id, label: each.name, href: filePath(urls, each.id) } : [],
    );
  };
  const isAllMarkdown = fields.some(({ name, input }) => name === options.body && input === MARKDOWN);
  const isMarkdown = (row: Row): boolean => (markdown ? readPath(row, markdown) === true : isAllMarkdown);
  const newestFirst = [
    ...(time ? [nest(time, "desc")] : []),
    ...model.key.map((name) => ({ [name]: "desc" })),
  ];

  return async (context, owner) => {
    const where = carry(owner, relation.from, relation.to);
    const take = limits.rowsInSection + 1;
    const rows = where
      ? await readable(context, model).findMany({ where, select, orderBy: newestFirst, take })
      : [];
    const show = (row: Row, path?: Path): string => (path ? displayPath(row, path, context.user) : "");
    const posts = rows.slice(0, limits.rowsInSection).map((row) => ({
      key: keyOf(model, row),
      ...(isMarkdown(row) ? { body: "", html: renderMarkdown(show(row, body)) } : { body: show(row, body) }),
      author: show(row, author),
      time: show(row, time),
      files: filesOf(row, context.admin.urls),
    }));
    return { posts: posts.reverse(), more: rows.length === take };
  };
}
